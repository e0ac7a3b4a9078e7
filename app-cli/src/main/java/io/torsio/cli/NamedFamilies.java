package io.torsio.cli;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import io.torsio.cli.terminal.Messages;
import io.torsio.message.Finding;
import io.torsio.services.Environment;
import io.torsio.services.request.TableSettings;
import io.torsio.services.spi.FamilySource;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * The values of {@code --catalog}, {@code --motors} and {@code --profile}, which are known once the
 * arguments are parsed.
 */
@Singleton
final class NamedFamilies implements FamilySource {
  private final Messages messages;
  private final Environment environment;
  private List<String> paths = List.of();

  private List<String> motorTables = List.of();
  private Optional<String> profile = Optional.empty();

  /** Each setting belongs to the table that is named before it, or else to the first. */
  private final ListMultimap<List<Object>, String> settings = ArrayListMultimap.create();

  @Inject
  NamedFamilies(Messages messages, Environment environment) {
    this.environment = environment;
    this.messages = messages;
  }

  void use(ParseResult parsed) {
    paths = values(parsed, "--catalog");

    motorTables = values(parsed, "--motors");
    // A plug-in's field may have taken the option's place, and then has no file as its label.
    profile =
        Optional.ofNullable(parsed.matchedOption("--profile"))
            .filter(option -> option.paramLabel().equals("FILE"))
            .map(OptionSpec::getValue);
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
        Iterables.getLast(setting("sheet", table), null),
        setting("map", table),
        Iterables.getLast(setting("encoding", table), null));
  }

  /**
   * The environment's holds for every table that has none of its own. It parts a list with
   * semicolons.
   */
  private List<String> setting(String name, int table) {
    List<String> given = settings.get(List.of("--motors-" + name, table));
    return !given.isEmpty()
        ? given
        : environment
            .variable("TORSIO_MOTORS_" + name.toUpperCase(Locale.ROOT))
            .map(value -> name.equals("map") ? List.of(value.split(";", -1)) : List.of(value))
            .orElse(List.of());
  }

  @Override
  public List<String> motorTables() {
    return motorTables;
  }

  @Override
  public Optional<String> profile() {
    return profile;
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
