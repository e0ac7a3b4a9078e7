/**
 * From arguments to a command and its invocation, with picocli. Values stay texts, so that all
 * faults come at once and in the user's language.
 */
@NullMarked
package io.torsio.cli.parse;

import org.jspecify.annotations.NullMarked;
