package io.torsio.documents.recording.value;

import io.torsio.quantity.Dimension;

/**
 * What a channel's bare numbers stand for.
 *
 * @param size of a 1, in Nm, rpm or s
 * @param unit that has this size; empty for a share, a current or a scaled unit
 */
public record Scale(Dimension dimension, double size, String unit) {}
