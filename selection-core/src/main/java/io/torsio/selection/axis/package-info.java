/**
 * The axis that a coupling is wanted for: its fields, what follows from its mechanism or a
 * recording, and what is assumed where it is silent.
 */
@NullMarked
package io.torsio.selection.axis;

import org.jspecify.annotations.NullMarked;
