/**
 * Files as users have them: text in whatever encoding it was saved in, and output that is written
 * whole or not at all.
 */
@NullMarked
package io.torsio.files;

import org.jspecify.annotations.NullMarked;
