/**
 * The program: it installs the modules into one injector, and adds the command that joins the two
 * adapters.
 */
@NullMarked
package io.torsio.distribution;

import org.jspecify.annotations.NullMarked;
