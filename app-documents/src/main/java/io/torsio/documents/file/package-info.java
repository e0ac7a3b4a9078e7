/**
 * Files as they are on disk: text in whatever encoding it was saved in, and output that is written
 * whole or not at all.
 */
@NullMarked
package io.torsio.documents.file;

import org.jspecify.annotations.NullMarked;
