package io.torsio.services.request;

import io.torsio.i18n.Texts;
import java.util.List;

/** Asks for every fault of family files, or of folders of them. */
public record ValidationRequest(List<String> paths, Texts texts) {}
