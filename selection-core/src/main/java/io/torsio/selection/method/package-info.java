/**
 * The built-in selection methods. They are found through {@code ServiceLoader} like any plug-in,
 * and are not exported.
 */
@NullMarked
package io.torsio.selection.method;

import org.jspecify.annotations.NullMarked;
