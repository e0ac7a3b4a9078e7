/**
 * The mechanics of screws, wheels, tables and moves, each result with its working. These classes
 * know nothing of fields: the axis hands them their numbers.
 */
@NullMarked
package io.torsio.selection.mechanism;

import org.jspecify.annotations.NullMarked;
