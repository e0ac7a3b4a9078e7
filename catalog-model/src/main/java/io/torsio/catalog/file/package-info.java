/**
 * Family files: reading them, finding every fault in them, and the ones that come with Torsio. This
 * is the only package of the library modules that knows JSON.
 */
@NullMarked
package io.torsio.catalog.file;

import org.jspecify.annotations.NullMarked;
