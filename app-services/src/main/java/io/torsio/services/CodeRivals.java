package io.torsio.services;

import io.torsio.catalog.CodeForm;
import io.torsio.catalog.Family;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the few families whose codes could be mistaken for a new family's, so that loading does not
 * compare each with all others. Two codes can only read alike if, up to the first bore, one starts
 * as the other does.
 */
final class CodeRivals {
  private static final Pattern NUMBER_OR_LETTER = Pattern.compile("([0-9]+(?:[.,][0-9]+)?)|\\p{L}");

  private final NavigableMap<String, Set<Family>> byStart = new TreeMap<>();

  void add(Family family) {
    startsOf(family)
        .forEach(start -> byStart.computeIfAbsent(start, key -> new LinkedHashSet<>()).add(family));
  }

  void remove(Family family) {
    byStart.values().forEach(families -> families.remove(family));
  }

  Set<Family> of(Family family) {
    Set<Family> rivals = new LinkedHashSet<>();
    for (String start : startsOf(family)) {
      for (int end = 0; end < start.length(); end++) {
        rivals.addAll(byStart.getOrDefault(start.substring(0, end), Set.of()));
      }
      byStart.subMap(start, start + Character.MAX_VALUE).values().forEach(rivals::addAll);
    }
    return rivals;
  }

  private static List<String> startsOf(Family family) {
    return family.couplings().stream()
        .flatMap(each -> Stream.of(CodeForm.values()).flatMap(form -> each.template(form).stream()))
        .map(CodeRivals::start)
        .toList();
  }

  /** The letters and numbers before the first bore, without case and padding. */
  private static String start(String template) {
    int bore = template.indexOf('{');
    return NUMBER_OR_LETTER
        .matcher(bore < 0 ? template : template.substring(0, bore))
        .results()
        .map(
            part ->
                part.group(1) == null
                    ? part.group().toUpperCase(Locale.ROOT)
                    : Double.parseDouble(part.group().replace(',', '.')) + ";")
        .collect(Collectors.joining());
  }
}
