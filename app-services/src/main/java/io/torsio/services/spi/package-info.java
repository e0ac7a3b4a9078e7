/** What the document modules and the adapters bind for the use cases. */
@NullMarked
package io.torsio.services.spi;

import org.jspecify.annotations.NullMarked;
