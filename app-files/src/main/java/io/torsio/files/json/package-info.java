/**
 * The one JSON writer, and the reader of flat objects. Both are Databind, set up for Torsio's
 * number forms and limits.
 */
@NullMarked
package io.torsio.files.json;

import org.jspecify.annotations.NullMarked;
