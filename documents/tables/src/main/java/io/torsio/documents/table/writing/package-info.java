/**
 * Writes tables as separated text, JSON Lines or XLSX. Rows are written as they come, and no cell
 * can become a formula.
 */
@NullMarked
package io.torsio.documents.table.writing;

import org.jspecify.annotations.NullMarked;
