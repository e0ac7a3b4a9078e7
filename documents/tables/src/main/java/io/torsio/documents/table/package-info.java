/**
 * Tables as offices save them, in CSV, TSV, XLSX, ODS or JSON Lines. A file is a book of grids,
 * whose cells are what their author sees. Nothing here knows what the columns mean.
 */
@NullMarked
package io.torsio.documents.table;

import org.jspecify.annotations.NullMarked;
