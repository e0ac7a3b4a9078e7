package io.torsio.services.request;

import io.torsio.i18n.Texts;

/** Asks what a mechanism demands of the coupling. */
public record LoadRequest(AxisRequest axis, Texts texts) {}
