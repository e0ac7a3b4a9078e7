/**
 * Searches among the other axes that a user could have given: with a demand eased, or with another
 * usual value in place of an assumed one. Each is derived anew.
 */
@NullMarked
package io.torsio.selection.advice;

import org.jspecify.annotations.NullMarked;
