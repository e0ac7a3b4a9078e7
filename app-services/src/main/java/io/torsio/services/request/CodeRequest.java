package io.torsio.services.request;

import io.torsio.i18n.Texts;

/** Asks what an order code means. */
public record CodeRequest(String code, Texts texts) {}
