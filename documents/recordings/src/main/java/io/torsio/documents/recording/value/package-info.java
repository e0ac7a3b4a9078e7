/**
 * Turns a recording's cells into values: units and their scales, decimal marks, numbers and time
 * stamps. These rules are the same for every tool, and know nothing of its format.
 */
@NullMarked
package io.torsio.documents.recording.value;

import org.jspecify.annotations.NullMarked;
