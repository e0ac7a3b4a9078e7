/**
 * The exports of single tools, one class for each. They are found through {@code ServiceLoader}, in
 * the order of its list.
 */
@NullMarked
package io.torsio.documents.recording.tool;

import org.jspecify.annotations.NullMarked;
