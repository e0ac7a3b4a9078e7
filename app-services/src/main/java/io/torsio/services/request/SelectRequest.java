package io.torsio.services.request;

import io.torsio.i18n.Texts;

/** Asks for every coupling of the shortlist, ranked for an axis. */
public record SelectRequest(AxisRequest axis, Shortlist shortlist, Detail detail, Texts texts) {}
