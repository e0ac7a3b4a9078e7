package io.torsio.codes;

/** One line of an order. */
public record Part(OrderCode code, int quantity) {}
