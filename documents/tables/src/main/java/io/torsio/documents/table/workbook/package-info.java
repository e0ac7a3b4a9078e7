/**
 * Reads XLSX and ODS workbooks, which are zip files of XML. A sheet is streamed, and each cell is
 * given as its author sees it: with its number format, its merges and its strikes.
 */
@NullMarked
package io.torsio.documents.table.workbook;

import org.jspecify.annotations.NullMarked;
