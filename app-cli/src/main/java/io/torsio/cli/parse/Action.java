package io.torsio.cli.parse;

import java.io.IOException;

/**
 * One thing that {@code torsio} does. Its class declares its options with picocli's annotations.
 */
public interface Action {
  /** Exit status: a suitable coupling, or the job is done. */
  int DONE = 0;

  int NONE_SUITABLE = 1;
  int BAD_INPUT = 2;
  int ENVIRONMENT_FAILED = 3;

  /** Whether the application field with that key is one of its flags. */
  default boolean takes(String field) {
    return false;
  }

  /** Returns the exit status. */
  int run(Invocation in) throws IOException;

  /** One that takes every field of an axis as a flag. */
  interface OnAxis extends Action {
    @Override
    default boolean takes(String field) {
      return true;
    }
  }
}
