/**
 * Checks every coupling against an application, ranks them and says what would make a rejected one
 * fit. It is pure: it returns ids and numbers, reads nothing and writes no sentences.
 */
@NullMarked
package io.torsio.selection;

import org.jspecify.annotations.NullMarked;
