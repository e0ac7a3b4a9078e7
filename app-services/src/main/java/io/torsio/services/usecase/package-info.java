/** The use cases that need no document format, each as one method from a request to a view. */
@NullMarked
package io.torsio.services.usecase;

import org.jspecify.annotations.NullMarked;
