/**
 * From a grid to a table of axes. Every filled cell is read, carried through, or a title or note;
 * what could change a verdict and is not used is named.
 */
@NullMarked
package io.torsio.documents.batch.layout;

import org.jspecify.annotations.NullMarked;
