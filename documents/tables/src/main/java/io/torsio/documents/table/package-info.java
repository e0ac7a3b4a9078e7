/**
 * Tables as offices save them, in CSV, TSV, XLSX or JSON Lines, read and written row by row.
 * Nothing here knows what the columns mean.
 */
@NullMarked
package io.torsio.documents.table;

import org.jspecify.annotations.NullMarked;
