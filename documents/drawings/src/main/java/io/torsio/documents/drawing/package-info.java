/** The pictures of a result, as SVG. The web page and the calculation sheet show the same ones. */
@NullMarked
package io.torsio.documents.drawing;

import org.jspecify.annotations.NullMarked;
