/**
 * The web pages, rendered on the server. Every link in them is relative, so they work under any
 * path prefix.
 */
@NullMarked
package io.torsio.http.page;

import org.jspecify.annotations.NullMarked;
