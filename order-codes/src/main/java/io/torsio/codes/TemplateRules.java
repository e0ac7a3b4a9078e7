package io.torsio.codes;

import io.torsio.catalog.CodeForm;
import io.torsio.catalog.Family;
import io.torsio.message.Finding;
import io.torsio.quantity.Length;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What a family's templates must be like for every code to have exactly one reading. */
final class TemplateRules {
  private static final Pattern FILLED_BY_FAMILY =
      Pattern.compile("\\{(family|variant|hubType|size(:[1-9])?)}");
  private static final Pattern BRACES = Pattern.compile("\\{\\w+}|[{}]");

  private TemplateRules() {}

  static List<Finding> faultsOf(Family family, List<Family> others) {
    Map<CodeForm, String> templates = family.templates();
    Map<CodeForm, Finding> faults = new EnumMap<>(CodeForm.class);
    templates.forEach(
        (form, template) ->
            placeholders(form, template).ifPresent(fault -> faults.put(form, fault)));
    List<CodePattern> seen = new ArrayList<>();
    others.forEach(other -> seen.addAll(CodePattern.of(other.couplings())));
    for (CodePattern pattern : CodePattern.of(family.couplings())) {
      if (!faults.containsKey(pattern.form())) {
        readsBack(pattern)
            .or(() -> collision(pattern, seen))
            .ifPresent(fault -> faults.put(pattern.form(), fault));
        seen.add(pattern);
      }
    }
    List<Finding> all = new ArrayList<>(faults.values());
    boolean hub = templates.containsKey(CodeForm.HUB);
    if (hub != templates.containsKey(CodeForm.ELEMENT)
        || !(hub || templates.containsKey(CodeForm.COMPLETE))) {
      all.add(Finding.of("codes", "family.template-set"));
    }
    return all;
  }

  private static Optional<Finding> placeholders(CodeForm form, String template) {
    List<String> found =
        BRACES
            .matcher(FILLED_BY_FAMILY.matcher(template).replaceAll(" "))
            .results()
            .map(MatchResult::group)
            .sorted()
            .toList();
    List<String> needed =
        switch (form) {
          case COMPLETE ->
              found.isEmpty()
                  ? found
                  : found.contains(OrderCode.SMALLER_BORE) || found.contains(OrderCode.LARGER_BORE)
                      ? List.of(OrderCode.LARGER_BORE, OrderCode.SMALLER_BORE)
                      : List.of(OrderCode.LOAD_BORE, OrderCode.MOTOR_BORE);
          case HUB -> List.of(OrderCode.BORE);
          default -> List.of();
        };
    if (found.equals(needed)) {
      return Optional.empty();
    }
    return Optional.of(
        needed.isEmpty()
            ? Finding.of(path(form), "family.template-no-placeholders", template)
            : Finding.of(path(form), "family.template-placeholders", template, needed));
  }

  /** Tries a whole and a decimal bore, since either can merge with the characters beside it. */
  private static Optional<Finding> readsBack(CodePattern pattern) {
    for (double bore : List.of(12.0, 12.7)) {
      OrderCode code =
          pattern.with(Collections.nCopies(pattern.boreIndexes().size(), new Length(bore)));
      List<Token> tokens = Token.ofCode(code.text());
      if (tokens.isEmpty() || !pattern.matches(tokens)) {
        return Optional.of(
            Finding.of(path(pattern.form()), "family.template-unreadable", code.text()));
      }
    }
    return Optional.empty();
  }

  private static Optional<Finding> collision(CodePattern pattern, List<CodePattern> others) {
    return others.stream()
        .filter(other -> other.matches(pattern.tokens()))
        .findFirst()
        .map(
            other ->
                Finding.of(
                    path(pattern.form()),
                    "family.template-collision",
                    pattern.outline(),
                    other.outline(),
                    other.coupling().family().code()));
  }

  private static String path(CodeForm form) {
    return "codes." + form.key();
  }
}
