package io.torsio.codes;

import io.torsio.catalog.Family;
import io.torsio.message.Message;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Where a code stops fitting any pattern, and what could have stood there. */
final class Misreading {
  private final List<CodePattern> patterns;
  private final List<Token> typed;
  private final int fitting;
  private final CodePattern closest;

  Misreading(List<CodePattern> patterns, List<Token> typed) {
    this.patterns = patterns;
    this.typed = typed;
    closest = Collections.max(patterns, Comparator.comparingInt(pattern -> pattern.fitting(typed)));
    fitting = closest.fitting(typed);
  }

  /** The index of the first character that does not fit; the code's length if it ends too soon. */
  int place(String code) {
    return fitting < typed.size() ? typed.get(fitting).at() : code.stripTrailing().length();
  }

  /**
   * The patterns that can have been meant: one coupling's, if the code gets as far as naming it.
   */
  List<CodePattern> meant() {
    return namesCoupling() ? patterns.stream().filter(this::sameCoupling).toList() : patterns;
  }

  Message choices() {
    Family family = closest.coupling().family();
    if (namesCoupling()) {
      return Message.of(
          "code.unknown-form",
          closest.coupling().designation(),
          meant().stream().map(CodePattern::outline).toList());
    }
    if (fitting >= sharedStart(pattern -> pattern.coupling().family().equals(family))) {
      return Message.of(
          "code.unknown-size",
          family.code(),
          family.couplings().stream().map(size -> size.size().label()).toList());
    }
    return Message.of(
        "code.unknown-family",
        patterns.stream().map(pattern -> pattern.coupling().family().code()).distinct().toList());
  }

  private boolean namesCoupling() {
    return fitting >= sharedStart(this::sameCoupling);
  }

  private boolean sameCoupling(CodePattern pattern) {
    return pattern.coupling().equals(closest.coupling());
  }

  /** How many tokens all the chosen patterns start with. */
  private int sharedStart(Predicate<CodePattern> chosen) {
    return patterns.stream()
        .filter(chosen)
        .mapToInt(pattern -> pattern.fitting(closest.tokens()))
        .min()
        .orElse(0);
  }
}
