/** Times the installed program beside a baseline in the same run, and prints the ratio. */
@NullMarked
package io.torsio.benchmarks;

import org.jspecify.annotations.NullMarked;
