package io.torsio.documents.batch.heading;

import io.torsio.documents.table.Heading;
import io.torsio.i18n.QuantityReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One way to read a header cell as a name and its units. */
record Label(String name, List<String> units) {
  private static final Pattern BRACKETS = Pattern.compile("\\[[^\\[\\]]*]|\\([^()]*\\)");
  private static final Pattern STARS = Pattern.compile("(?<![\\s*])[\\s*]++$");
  private static final Pattern FOOTNOTE =
      Pattern.compile(
          "\\*+[0-9]?|(?<=[\\p{L}.]{3}|[\\])])\\s?[⁽(]?[¹²³⁰⁴-⁹]+[⁾)]?|(?<=\\s)\\(?[0-9]\\)$");

  /** The likeliest first. */
  static List<Label> of(HeaderCell cell) {
    String text = Heading.plain(cell.text());
    if (cell.isUnit() || BRACKETS.matcher(text).matches()) {
      String unit = Heading.unitOf(text);
      return List.of(new Label("", unit.isEmpty() ? List.of() : List.of(unit)));
    }
    List<String> units = new ArrayList<>();
    String name =
        BRACKETS
            .matcher(text)
            .replaceAll(
                group -> {
                  String unit = Heading.unitOf(group.group());
                  return unit.isEmpty() || (QuantityReader.isUnit(unit) && units.add(unit))
                      ? " "
                      : Matcher.quoteReplacement(group.group());
                });
    List<Label> labels = new ArrayList<>();
    for (Heading heading : Heading.readingsOf(STARS.matcher(name).replaceFirst(""))) {
      labels.add(
          new Label(
              FOOTNOTE.matcher(heading.name()).replaceAll(" ").strip(),
              Stream.concat(
                      units.stream(), Stream.of(heading.unit()).filter(unit -> !unit.isEmpty()))
                  .toList()));
    }
    return labels;
  }

  static boolean isPowerOfTen(String unit) {
    return QuantityReader.isUnit(unit) && unit.matches("[xX×*·]? ?(10|1?[eE])\\P{L}*");
  }
}
