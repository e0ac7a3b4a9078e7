package io.torsio.cli;

import io.torsio.selection.axis.Field;
import java.io.IOException;
import java.util.List;

/** One thing that {@code torsio} does. */
interface Command {
  /** Exit status: a suitable coupling, or the job is done. */
  int DONE = 0;

  int NONE_SUITABLE = 1;
  int BAD_INPUT = 2;
  int ENVIRONMENT_FAILED = 3;

  /** One word, or two such as {@code catalog show}. */
  String name();

  /** What follows the name in the help. */
  String synopsis();

  /** Its options beside the language and the help. */
  List<Option> options();

  /** Whether that application field is one of its flags. */
  default boolean takes(Field<?> field) {
    return false;
  }

  /** How many words it takes at most that are no options. */
  int mostWords();

  /** Its arguments, for the help. */
  List<String> examples();

  /** Returns the exit status. */
  int run(Invocation invocation) throws IOException;
}
