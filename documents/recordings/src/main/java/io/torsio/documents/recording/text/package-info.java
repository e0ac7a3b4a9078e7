/**
 * Reads a recording that is no table: as lines or as XML elements, perhaps packed with gzip. Each
 * reader streams, and refuses a file before it can fill the memory.
 */
@NullMarked
package io.torsio.documents.recording.text;

import org.jspecify.annotations.NullMarked;
