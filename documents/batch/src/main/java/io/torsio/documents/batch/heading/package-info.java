/**
 * From a column's heading to a field. Name, symbol, qualifier and unit are taken apart, in any of
 * the three languages.
 */
@NullMarked
package io.torsio.documents.batch.heading;

import org.jspecify.annotations.NullMarked;
