/**
 * Turns typed names and values into an application. Flags, JSON, columns and form fields all come
 * through here, so they are read alike.
 */
@NullMarked
package io.torsio.services.input;

import org.jspecify.annotations.NullMarked;
