/**
 * What this module does only because of an earlier release or file format. Nothing else in it knows
 * when a field or a format came.
 */
@NullMarked
package io.torsio.selection.compatibility;

import org.jspecify.annotations.NullMarked;
