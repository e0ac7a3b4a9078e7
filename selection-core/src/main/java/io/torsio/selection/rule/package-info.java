/**
 * The rules that hold for every family, one in each class. {@link
 * io.torsio.selection.rule.CommonRules} lists them, and is found through {@code ServiceLoader} as
 * the methods are.
 */
@NullMarked
package io.torsio.selection.rule;

import org.jspecify.annotations.NullMarked;
