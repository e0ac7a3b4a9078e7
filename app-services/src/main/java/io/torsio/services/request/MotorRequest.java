package io.torsio.services.request;

import io.torsio.i18n.Texts;

/** Asks for the motors that a text finds, or for the one with that type number. */
public record MotorRequest(String text, Texts texts) {}
