package io.torsio.services.view.catalog;

import io.torsio.services.view.FindingView;
import java.util.List;

/** The faults and likely slips of family files. */
public record ValidationView(boolean valid, List<FindingView> errors, List<FindingView> warnings) {}
