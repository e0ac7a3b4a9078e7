/**
 * How a coupling gives way: its twist, the modes of the masses that it joins, and its share of each
 * offset. The rules and the figures both read them here.
 */
@NullMarked
package io.torsio.selection.dynamics;

import org.jspecify.annotations.NullMarked;
