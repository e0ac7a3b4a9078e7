/**
 * Servo motors and steppers with their ratings. A type number is read by patterns that are data
 * too, and is never matched by its beginning alone.
 */
@NullMarked
package io.torsio.motors;

import org.jspecify.annotations.NullMarked;
