/**
 * What the calculation has to say, as keys and numbers. Words are attached later, in the reader's
 * language and units, and only for what is shown.
 */
@NullMarked
package io.torsio.message;

import org.jspecify.annotations.NullMarked;
