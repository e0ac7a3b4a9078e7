package io.torsio.cli.parse;

import com.google.inject.Injector;
import io.torsio.i18n.Language;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ScopeType;

/**
 * The bound commands as picocli's tree. Declaring them all in full would take longer than a
 * selection.
 */
public record Commands(Set<Subcommand> commands, Injector injector) {
  @Inject
  public Commands {}

  public List<String> names() {
    return commands.stream().map(Subcommand::name).toList();
  }

  /** These commands, with their options. */
  public CommandLine inFull(List<String> names) {
    return tree(
        names, command -> CommandSpec.forAnnotatedObject(injector.getInstance(command.type())));
  }

  /** The commands that these arguments could name, with only the options that every command has. */
  CommandLine byName(List<String> arguments) {
    return tree(
        names().stream().filter(name -> arguments.contains(name.split(" ", 2)[0])).toList(),
        command -> CommandSpec.create());
  }

  static CommandSpec root() {
    String tags = Stream.of(Language.values()).map(Language::tag).collect(Collectors.joining("|"));
    return CommandSpec.create()
        .name("torsio")
        .addOption(
            OptionSpec.builder("--lang")
                .type(String.class)
                .paramLabel(tags)
                .scopeType(ScopeType.INHERIT)
                .build())
        .addOption(
            OptionSpec.builder("-h", "--help").usageHelp(true).scopeType(ScopeType.INHERIT).build())
        .addOption(OptionSpec.builder("-V", "--version").versionHelp(true).build());
  }

  /** The command with that name in a tree. */
  public static CommandSpec find(CommandLine tree, String name) {
    CommandLine command = tree;
    for (String word : name.split(" ", -1)) {
      command = Objects.requireNonNull(command.getSubcommands().get(word));
    }
    return command.getCommandSpec();
  }

  private CommandLine tree(List<String> names, Function<Subcommand, CommandSpec> spec) {
    CommandLine root = new CommandLine(root());
    for (Subcommand command :
        commands.stream().filter(each -> names.contains(each.name())).toList()) {
      String[] words = command.name().split(" ", 2);
      if (words.length > 1 && !root.getSubcommands().containsKey(words[0])) {
        root.addSubcommand(words[0], CommandSpec.create());
      }
      (words.length > 1 ? find(root, words[0]).commandLine() : root)
          .addSubcommand(words[words.length - 1], spec.apply(command));
    }
    root.setUnmatchedArgumentsAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setPosixClusteredShortOptionsAllowed(false);
    collectErrors(root);
    return root;
  }

  private static void collectErrors(CommandLine command) {
    command.getCommandSpec().parser().collectErrors(true);
    command.getSubcommands().values().forEach(Commands::collectErrors);
  }
}
