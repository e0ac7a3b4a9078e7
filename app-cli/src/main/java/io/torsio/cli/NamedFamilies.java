package io.torsio.cli;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import io.torsio.cli.terminal.Messages;
import io.torsio.message.Finding;
import io.torsio.services.request.TableSettings;
import io.torsio.services.spi.FamilySource;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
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

  /** Each setting belongs to the table that is named before it, or else to the first. */
  private final ListMultimap<List<Object>, String> settings = ArrayListMultimap.create();

  @Inject
  NamedFamilies(Messages messages) {
    this.messages = messages;
  }

  void use(ParseResult parsed) {
    paths = values(parsed, "--catalog");

    motorTables = values(parsed, "--motors");
    List<String> seen = new ArrayList<>();
    for (OptionSpec option : parsed.matchedOptions()) {
      String name = option.longestName();
      int nth = Collections.frequency(seen, name);
      if (name.startsWith("--motors-") && nth < values(parsed, name).size()) {
        settings.put(
            List.of(name, Math.max(0, Collections.frequency(seen, "--motors") - 1)),
            values(parsed, name).get(nth));
      }
      seen.add(name);
    }
  }

  @Override
  public TableSettings settings(int table) {
    return new TableSettings(
        Iterables.getLast(settings.get(List.of("--motors-sheet", table)), null),
        settings.get(List.of("--motors-map", table)),
        Iterables.getLast(settings.get(List.of("--motors-encoding", table)), null));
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
