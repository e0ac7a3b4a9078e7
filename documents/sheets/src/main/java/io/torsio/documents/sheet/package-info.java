/**
 * The calculation sheet, as HTML or PDF from one template. PDF classes are loaded only when a PDF
 * is written or read.
 */
@NullMarked
package io.torsio.documents.sheet;

import org.jspecify.annotations.NullMarked;
