/** The answer for an axis: what was understood, the couplings in rank order, and the advice. */
@NullMarked
package io.torsio.services.view.selection;

import org.jspecify.annotations.NullMarked;
