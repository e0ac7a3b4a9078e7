/** Tolerance classes of shafts and bores after ISO 286. It knows no coupling and no axis. */
@NullMarked
package io.torsio.selection.fit;

import org.jspecify.annotations.NullMarked;
