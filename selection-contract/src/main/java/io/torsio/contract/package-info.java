/**
 * What Torsio expects of a family and of the method that sizes it, as a test to extend. It needs no
 * expected values, so it cannot tell whether a figure matches the maker's catalogue.
 */
@NullMarked
package io.torsio.contract;

import org.jspecify.annotations.NullMarked;
