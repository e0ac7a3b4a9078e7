package io.torsio.cli;

import io.torsio.cli.terminal.Messages;
import io.torsio.message.Finding;
import io.torsio.services.spi.FamilySource;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * The values of {@code --catalog} and {@code --motors}, which are known once the arguments are
 * parsed.
 */
@Singleton
final class NamedFamilies implements FamilySource {
  private final Messages messages;
  private List<String> paths = List.of();

  private List<String> motorTables = List.of();

  @Inject
  NamedFamilies(Messages messages) {
    this.messages = messages;
  }

  void use(ParseResult parsed) {
    paths = values(parsed, "--catalog");

    motorTables = values(parsed, "--motors");
  }

  @Override
  public List<String> motorTables() {
    return motorTables;
  }

  @Override
  public List<String> paths() {
    return paths;
  }

  @Override
  public void warn(List<Finding> slips) {
    messages.warnings(slips);
  }

  /** A plug-in's field may have taken the option's place. */
  private static List<String> values(ParseResult parsed, String name) {
    OptionSpec option = parsed.matchedOption(name);
    return option == null || !option.isMultiValue() ? List.of() : option.getValue();
  }
}
