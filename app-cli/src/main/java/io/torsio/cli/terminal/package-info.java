/** The process's streams, and what goes to standard error. */
@NullMarked
package io.torsio.cli.terminal;

import org.jspecify.annotations.NullMarked;
