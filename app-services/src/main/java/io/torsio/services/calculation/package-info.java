/**
 * From a request to a calculated selection. Every use case that takes an axis comes through here,
 * so all read it alike.
 */
@NullMarked
package io.torsio.services.calculation;

import org.jspecify.annotations.NullMarked;
