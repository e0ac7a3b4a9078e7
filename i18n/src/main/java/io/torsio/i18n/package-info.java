/**
 * Words and numbers as people write them, in English, German and Italian. Messages get their
 * sentences here, and typed quantities their values.
 */
@NullMarked
package io.torsio.i18n;

import org.jspecify.annotations.NullMarked;
