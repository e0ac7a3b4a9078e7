/** The web server, and the Guice module that binds its routes. */
@NullMarked
package io.torsio.http;

import org.jspecify.annotations.NullMarked;
