/**
 * Coupling families as their makers' catalogues give them: sizes, figures, hub torques, factor
 * tables and guidance. Every type is immutable and thread-safe.
 */
@NullMarked
package io.torsio.catalog;

import org.jspecify.annotations.NullMarked;
