/**
 * The command line. It parses arguments, calls the use cases and prints; it decides nothing about
 * couplings.
 */
@NullMarked
package io.torsio.cli;

import org.jspecify.annotations.NullMarked;
