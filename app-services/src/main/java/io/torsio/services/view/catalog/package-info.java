/** Families, their sizes, order codes and what else fits. */
@NullMarked
package io.torsio.services.view.catalog;

import org.jspecify.annotations.NullMarked;
