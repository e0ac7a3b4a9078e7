/** Starts and stops the web server, and wires its routes. */
@NullMarked
package io.torsio.http;

import org.jspecify.annotations.NullMarked;
