/**
 * Reads tables that are text: separated values and JSON Lines. The encoding and the separator are
 * found from the start of the text, and the rows are then streamed.
 */
@NullMarked
package io.torsio.documents.table.text;

import org.jspecify.annotations.NullMarked;
