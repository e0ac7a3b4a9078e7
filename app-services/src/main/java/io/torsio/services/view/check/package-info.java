/**
 * One assessed coupling: its verdict, checks and figures, and the charts of its torque and modes.
 */
@NullMarked
package io.torsio.services.view.check;

import org.jspecify.annotations.NullMarked;
