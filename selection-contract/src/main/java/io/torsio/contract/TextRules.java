package io.torsio.contract;

import io.torsio.catalog.Family;
import io.torsio.catalog.Topic;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.message.Message;
import io.torsio.selection.Assessment;
import io.torsio.selection.Check;
import io.torsio.selection.MethodFailedException;
import io.torsio.selection.SelectionMethods;
import io.torsio.selection.axis.Field;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds what a user would be shown as a bare key, a bare placeholder or not at all. */
final class TextRules {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}");

  private final SelectionMethods methods;
  private final Texts english;
  private final Set<String> faults = new LinkedHashSet<>();

  TextRules(SelectionMethods methods) {
    this.methods = methods;
    english = Texts.of(Language.ENGLISH).with(methods.texts("en"));
  }

  Set<String> faults(Axes axes) {
    topics(axes.family());
    for (Field<?> field : methods.fields()) {
      words(field.label());
    }
    for (Language language : Language.values()) {
      translations(language);
    }
    for (Axes.Axis axis : axes.samples()) {
      result(axes.assess(axis));
      result(axes.assess(Axes.bare(axis.coupling(), 2 * axis.coupling().maxTorque().value())));
    }
    return faults;
  }

  private void topics(Family family) {
    for (Topic topic : Topic.values()) {
      boolean needed = topic == Topic.KIND || topic == Topic.DESCRIPTION;
      for (Language language : Language.values()) {
        needed |= !family.text(topic, language.tag()).isEmpty();
      }
      if (needed && family.text(topic, "en").isEmpty()) {
        faults.add("The family has no texts.en." + topic.key());
      }
    }
  }

  private void translations(Language language) {
    Map<String, String> originals = methods.texts("en");
    methods
        .texts(language.tag())
        .forEach(
            (key, text) -> {
              String original = originals.get(key);
              if (original == null) {
                faults.add("There is no English text " + key);
              } else if (!placeholders(text).equals(placeholders(original))) {
                faults.add(key + " has other placeholders in " + language.tag() + " than in en");
              }
            });
  }

  private void result(Assessment assessment) {
    assessment.assumptions().forEach(assumption -> words(assumption.message()));
    for (Check check : assessment.checks()) {
      // A procedure's file can give its checks no texts, so they may go by their ids.
      if (assessment.coupling().family().procedure().isEmpty()) {
        words(check.label());
      }
      check.note().ifPresent(this::words);
      if (!hasOneOperandForEachSymbol(check)) {
        faults.add("The formula of " + check.id() + " needs one operand for each pair of braces");
      }
    }
  }

  private boolean hasOneOperandForEachSymbol(Check check) {
    try {
      return !check.formula(english.notation()::quantity).orElse("").contains("{");
    } catch (MethodFailedException e) {
      return false;
    }
  }

  /** Checks that a message, and each message among its arguments, has an English text. */
  private void words(Object shown) {
    if (shown instanceof List<?> list) {
      list.forEach(this::words);
    } else if (shown instanceof Message message) {
      if (english.find(message.key()).orElse("").isBlank()) {
        faults.add("There is no English text " + message.key());
      } else if (!placeholders(english.get(message)).isEmpty()) {
        faults.add(message.key() + " has more placeholders than arguments");
      }
      words(message.arguments());
    }
  }

  private static List<String> placeholders(String text) {
    return PLACEHOLDER.matcher(text).results().map(MatchResult::group).distinct().sorted().toList();
  }
}
