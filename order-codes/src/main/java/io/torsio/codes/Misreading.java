package io.torsio.codes;

import io.torsio.catalog.CodeForm;
import io.torsio.catalog.Family;
import io.torsio.message.Message;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Where a code stops fitting any pattern, what could have stood there, and what is near. */
final class Misreading {
  private static final Pattern INCHES = Pattern.compile("[0-9]\\h*[/\"″']");

  private final List<CodePattern> patterns;
  private final String line;
  private final List<Token> typed;
  private final int fitting;
  private final CodePattern closest;

  /** The tokens are those of the line from some word on, and are at least one. */
  Misreading(List<CodePattern> patterns, String line, List<Token> typed) {
    this.patterns = patterns;
    this.line = line;
    this.typed = typed;
    closest = Collections.max(patterns, Comparator.comparingInt(pattern -> pattern.fitting(typed)));
    fitting = closest.fitting(typed);
  }

  /** A longer word that only begins like a family, such as GSMX, names none. */
  boolean namesFamily() {
    long letters = closest.tokens().stream().takeWhile(it -> it.kind() == Token.Kind.SIGN).count();
    return fitting >= Math.max(1, Math.min(letters, sharedStart(this::sameFamily)))
        && (fitting > letters
            || fitting == typed.size()
            || !Front.isInWord(line, typed.get(fitting).at()));
  }

  Message message() {
    Family family = closest.coupling().family();
    if (!namesFamily()) {
      List<String> all =
          patterns.stream().map(pattern -> pattern.coupling().family().code()).distinct().toList();
      return message(0, Message.of("code.unknown-family", all), List.of());
    }
    String front = line.substring(0, typed.get(0).at());
    if (!Front.fits(front, family)) {
      return message(0, Message.of("code.unknown-front", front.strip()), List.of());
    }
    int place = fitting < typed.size() ? typed.get(fitting).at() : line.stripTrailing().length();
    if (fitting < sharedStart(this::sameCoupling)) {
      List<String> sizes = family.couplings().stream().map(size -> size.size().label()).toList();
      return message(place, Message.of("code.unknown-size", family.code(), sizes));
    }
    List<CodePattern> own = patterns.stream().filter(this::sameCoupling).toList();
    String name = closest.coupling().designation();
    if (own.stream().anyMatch(this::stopsAtHubType)) {
      String known = closest.coupling().size().hubType();
      Message reason = Message.of("code.unknown-hub-type", typed.get(fitting).text(), name, known);
      return message(place, reason, List.of());
    }
    List<String> forms = own.stream().map(CodePattern::outline).toList();
    return message(place, Message.of("code.unknown-form", name, forms));
  }

  /**
   * With the near codes of the same family. Nothing is near to a code that only stops too soon, or
   * to one whose numbers may be inches.
   */
  Message message(int place, Message reason) {
    boolean cutShort =
        patterns.stream()
            .anyMatch(it -> it.fitting(typed) == typed.size() && it.tokens().size() > typed.size());
    boolean inches = INCHES.matcher(Token.tidied(line.substring(typed.get(0).at()))).find();
    // A spare part of another size would not go with the rest of the coupling that is named.
    boolean named = fitting >= sharedStart(this::sameCoupling);
    List<CodePattern> family =
        patterns.stream()
            .filter(this::sameFamily)
            .filter(it -> !named || sameCoupling(it) || it.form() == CodeForm.COMPLETE)
            .toList();
    return message(place, reason, cutShort || inches ? List.of() : NearestCode.to(typed, family));
  }

  private Message message(int place, Message reason, List<String> near) {
    return switch (near.size()) {
      case 0 -> Message.of("code.nothing-near", line, place + 1, reason);
      case 1 -> Message.of("code.unreadable", line, place + 1, reason, near.get(0));
      default -> Message.of("code.several-near", line, place + 1, reason, near);
    };
  }

  private boolean stopsAtHubType(CodePattern pattern) {
    if (pattern.fitting(typed) < fitting
        || fitting >= Math.min(typed.size(), pattern.tokens().size())) {
      return false;
    }
    Token expected = pattern.tokens().get(fitting);
    return typed.get(fitting).kind() == expected.kind()
        && Token.ofCode(pattern.coupling().size().hubType()).stream()
            .anyMatch(part -> part.text().equals(expected.text()));
  }

  private boolean sameFamily(CodePattern pattern) {
    return pattern.coupling().family().equals(closest.coupling().family());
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
