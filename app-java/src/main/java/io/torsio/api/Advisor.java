package io.torsio.api;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.multibindings.OptionalBinder;
import io.torsio.documents.batch.ListsModule;
import io.torsio.documents.sheet.Sheets;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.i18n.UnitSystem;
import io.torsio.selection.Rule;
import io.torsio.services.Torsio;
import io.torsio.services.TorsioModule;
import io.torsio.services.input.MotorLookup;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Shortlist;
import io.torsio.services.spi.FamilySource;
import io.torsio.services.usecase.Selections;
import io.torsio.services.usecase.Vocabulary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Chooses a coupling for an axis that is described in texts, as a customer types them. It gives the
 * same answer as the command line. Immutable and thread-safe; make it once.
 *
 * @since 1.2.0
 */
public final class Advisor {
  private final Selections selections;
  private final Sheets sheets;
  private final Vocabulary vocabulary;

  private Advisor(Selections selections, Sheets sheets, Vocabulary vocabulary) {
    this.selections = selections;
    this.sheets = sheets;
    this.vocabulary = vocabulary;
  }

  /**
   * With the families and motors that come with Torsio, and what the class path adds. It reads no
   * environment variable.
   */
  public static Advisor create() {
    return builder().build();
  }

  /** For an advisor that also has families, motors, rules or a profile of your own. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Ranks the couplings for an axis. Bad input does not throw, but gives an answer with {@link
   * Answer#faults faults}.
   *
   * @param axis values by the keys of a link to the web page, such as {@code motor}, {@code
   *     loadShaft} or {@code cases.1.speed}, and {@code maker}, {@code family} and {@code rank}. A
   *     blank value counts as not given
   * @param language of the answer. Its decimal mark decides how a number such as {@code 1,273} is
   *     read
   * @throws io.torsio.selection.MethodFailedException if a plug-in's method or a company's rule
   *     fails
   */
  public Answer select(Map<String, String> axis, Language language) {
    Texts texts = vocabulary.texts(language, UnitSystem.METRIC);
    Map<String, String> values = new TreeMap<>(axis);
    values.values().removeIf(value -> value == null || value.isBlank());
    Shortlist shortlist =
        new Shortlist(
            "",
            setting("family", values, texts).stream().toList(),
            setting("maker", values, texts).stream().toList(),
            setting("rank", values, texts).orElse(null));
    return new Answer(
        new Enquiry(
            selections, sheets, AxisRequest.of(language, values, List.of()), shortlist, texts));
  }

  /** Takes out what is no field of the axis, unless a plug-in has a field of that name. */
  private Optional<String> setting(String key, Map<String, String> values, Texts texts) {
    return values.containsKey(key)
            && vocabulary.fields(texts).stream().noneMatch(field -> field.key().equals(key))
        ? Optional.ofNullable(values.remove(key))
        : Optional.empty();
  }

  /** Collects what a team adds to Torsio. Not thread-safe. */
  public static final class Builder {
    private final List<String> families = new ArrayList<>();
    private final List<String> motors = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private Optional<String> profile = Optional.empty();

    private Builder() {}

    /**
     * Adds a family file, or a folder of them. One with a bundled family's code takes its place.
     */
    public Builder families(Path fileOrFolder) {
      families.add(fileOrFolder.toString());
      return this;
    }

    /** Adds a table of motors, which wins over the bundled one. */
    public Builder motors(Path table) {
      motors.add(table.toString());
      return this;
    }

    /** Adds a company's rule. One that the class path registers needs no call. */
    public Builder rule(Rule rule) {
      rules.add(rule);
      return this;
    }

    /** Names the file with the company's name, logo and usual wishes. */
    public Builder profile(Path file) {
      profile = Optional.of(file.toString());
      return this;
    }

    /**
     * Reads all the files.
     *
     * @throws io.torsio.message.InvalidInputException with the faults of a file, which are the
     *     program's and not its customer's
     * @throws UncheckedIOException if reading fails
     */
    public Advisor build() {
      OwnFiles files = new OwnFiles(List.copyOf(families), List.copyOf(motors), profile);
      Injector injector =
          Guice.createInjector(
              new TorsioModule(),
              new ListsModule(),
              binder -> {
                OptionalBinder.newOptionalBinder(binder, FamilySource.class)
                    .setBinding()
                    .toInstance(files);
                rules.forEach(
                    rule ->
                        Multibinder.newSetBinder(binder, Rule.class).addBinding().toInstance(rule));
              });
      try {
        TorsioModule.instance(injector, Torsio.class);
        TorsioModule.instance(injector, MotorLookup.class);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return new Advisor(
          injector.getInstance(Selections.class),
          injector.getInstance(Sheets.class),
          injector.getInstance(Vocabulary.class));
    }
  }
}
