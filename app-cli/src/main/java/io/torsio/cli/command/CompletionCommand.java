package io.torsio.cli.command;

import io.torsio.cli.parse.Action;
import io.torsio.cli.parse.Commands;
import io.torsio.cli.parse.FieldFlags;
import io.torsio.cli.parse.Invocation;
import io.torsio.services.usecase.Vocabulary;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Prints picocli's completion script, with the fields of the plug-ins at hand. */
@Command(
    customSynopsis = "torsio completion",
    footer = {"  torsio completion > torsio.bash"})
public final class CompletionCommand implements Action {
  private final Commands commands;
  private final Vocabulary vocabulary;

  @Inject
  CompletionCommand(Commands commands, Vocabulary vocabulary) {
    this.commands = commands;
    this.vocabulary = vocabulary;
  }

  @Override
  public int run(Invocation in) throws IOException {
    in.refuseFaults();
    CommandLine tree = commands.inFull(commands.names());
    for (String name : commands.names()) {
      CommandSpec command = Commands.find(tree, name);
      for (OptionSpec option : List.copyOf(command.options())) {
        if (option.paramLabel().contains("|")) {
          command
              .remove(option)
              .addOption(
                  option.toBuilder()
                      .completionCandidates(List.of(option.paramLabel().split("\\|", -1)))
                      .build());
        }
      }
      FieldFlags flags = FieldFlags.of(command, vocabulary, in.texts());
      flags.fields().forEach(field -> command.addOption(flags.option(field)));
    }
    in.console().out().write(AutoComplete.bash("torsio", tree).getBytes(StandardCharsets.UTF_8));
    return DONE;
  }
}
