package io.torsio.services.request;

import io.torsio.i18n.Texts;

/** Asks for the verdict on the coupling with that code. Its bores stand in for the shafts. */
public record CheckRequest(String code, AxisRequest axis, Texts texts) {}
