/**
 * The command line: its Guice module, and the program that runs a command. It decides nothing about
 * couplings.
 */
@NullMarked
package io.torsio.cli;

import org.jspecify.annotations.NullMarked;
