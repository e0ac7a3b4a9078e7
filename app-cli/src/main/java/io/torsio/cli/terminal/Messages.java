package io.torsio.cli.terminal;

import com.google.common.base.CaseFormat;
import io.torsio.documents.text.Screen;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.services.view.FindingView;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * What goes to standard error, a line each. If that stream fails too, there is nobody left to tell.
 */
@Singleton
public final class Messages {
  private final Console console;
  private Texts texts;
  private Map<String, String> flags = Map.of();

  @Inject
  Messages(Console console) {
    this.console = console;
    texts = Texts.of(console.environment().language());
  }

  /** From now on in these words, and with these flags in place of the keys that findings name. */
  public void use(Texts texts, Map<String, String> flags) {
    this.texts = texts;
    this.flags = flags;
  }

  public void errors(List<Finding> faults) {
    faults.forEach(fault -> finding("cli.error", fault));
  }

  public void warnings(List<Finding> warnings) {
    warnings.forEach(warning -> finding("cli.warning", warning));
  }

  public void warningsOf(List<FindingView> views) {
    warnings(views.stream().map(FindingView::finding).toList());
  }

  public void failure(String key, Object... arguments) {
    note(texts.get("cli.error") + ": " + texts.get(key, arguments));
  }

  public synchronized void note(String line) {
    PrintStream err = new PrintStream(console.err(), true, console.charset());
    err.print(new Screen(console.charset(), false).unbroken(line));
    err.flush();
  }

  private void finding(String kind, Finding finding) {
    String field = flags.getOrDefault(finding.field(), Texts.printable(finding.field()));
    Texts words =
        texts.naming((name, value, all) -> asFlag(ownSetting(finding.field(), name), value, all));
    note(texts.get(kind) + ": " + field + ": " + words.get(finding.message()));
  }

  /** In a finding about {@code --motors}, the setting {@code map} is {@code --motors-map}. */
  private String ownSetting(String option, String setting) {
    String own = option + CaseFormat.LOWER_CAMEL.to(CaseFormat.UPPER_CAMEL, setting);
    return flags.containsKey(own) ? own : setting;
  }

  /** How a message names a setting: {@code torqueUnit} is {@code --torque-unit}. */
  public static Optional<String> asFlag(String name, String value, Texts texts) {
    return Optional.of(
        ("--" + name.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT) + " " + value).strip());
  }
}
