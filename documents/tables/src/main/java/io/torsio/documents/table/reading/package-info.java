/**
 * Opens a file as a book, whatever its format. The first bytes decide whether it is read as text or
 * as a workbook, and its name does not count.
 */
@NullMarked
package io.torsio.documents.table.reading;

import org.jspecify.annotations.NullMarked;
