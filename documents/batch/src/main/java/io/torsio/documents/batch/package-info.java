/** A table of axes in, the same table with its couplings out, and the summed order list. */
@NullMarked
package io.torsio.documents.batch;

import org.jspecify.annotations.NullMarked;
