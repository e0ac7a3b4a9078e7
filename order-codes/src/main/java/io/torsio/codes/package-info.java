/**
 * Order codes, written and read by the templates in a family's data, and the parts behind them.
 * Every type is immutable and thread-safe.
 */
@NullMarked
package io.torsio.codes;

import org.jspecify.annotations.NullMarked;
