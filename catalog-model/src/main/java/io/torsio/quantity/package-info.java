/**
 * Physical quantities as small immutable records. Each holds its number in the one unit that files
 * and results use; other units exist only where text is read or written.
 */
@NullMarked
package io.torsio.quantity;

import org.jspecify.annotations.NullMarked;
