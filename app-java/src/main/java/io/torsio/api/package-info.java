/**
 * Torsio in one call from Java: an {@link io.torsio.api.Advisor} takes an axis as texts and gives
 * an {@link io.torsio.api.Answer}. This package is promised API.
 */
@NullMarked
package io.torsio.api;

import org.jspecify.annotations.NullMarked;
