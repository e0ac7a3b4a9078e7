/**
 * The pictures of a result, as SVG, and a coupling for the CAD system, as STEP and DXF. The web
 * page and the calculation sheet show the same pictures.
 */
@NullMarked
package io.torsio.documents.drawing;

import org.jspecify.annotations.NullMarked;
