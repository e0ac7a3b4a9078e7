/** The commands. Each builds a request, calls its use case and shows the answer. */
@NullMarked
package io.torsio.cli.command;

import org.jspecify.annotations.NullMarked;
