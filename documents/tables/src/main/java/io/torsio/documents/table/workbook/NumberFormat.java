package io.torsio.documents.table.workbook;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An XLSX number format. A number that it shows as a date is a date, which no field accepts, and
 * one that it shows with a unit has that unit.
 */
final class NumberFormat {
  private static final Pattern PIECE =
      Pattern.compile(
          "(?is)\"([^\"]*)\"?|\\\\(.)|\\[\\$([^]-]*)[^]]*]|\\[([^]]*)]|[_*].|general|e[-+]|.");
  private static final Pattern CONDITION = Pattern.compile("([<>=]{1,2}) *(-?[0-9]+(\\.[0-9]+)?)");
  private static final double MILLISECONDS_A_DAY = 86_400_000;

  private final List<Section> sections = new ArrayList<>();

  /** How the numbers of one sign, or under one condition, are shown. */
  private static final class Section {
    private final StringBuilder before = new StringBuilder();
    private final StringBuilder after = new StringBuilder();
    private @Nullable MatchResult condition;
    private boolean digits;
    private boolean date;
    private boolean text;
    private int commas;
    private int power;

    void add(MatchResult piece) {
      String literal =
          Stream.of(piece.group(1), piece.group(2), piece.group(3))
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
      String code = piece.group().toLowerCase(Locale.ROOT);
      if (literal != null) {
        (digits ? after : before).append(literal);
      } else if (piece.group(4) != null) {
        date |= piece.group(4).matches("(?i)[hms]+");
        condition = CONDITION.matcher(piece.group(4)).results().findFirst().orElse(condition);
      } else if (code.matches("[0#?@]|general")) {
        digits = true;
        text |= code.equals("@");
        commas = 0;
      } else if (code.equals(",")) {
        commas++;
      } else if (code.matches("[dmyhs]")) {
        date = true;
      } else if (code.matches("[^./]")) {
        (digits ? after : before).append(piece.group());
        power += code.equals("%") ? 2 : 0;
      }
    }

    boolean holdsFor(double value) {
      if (condition == null) {
        return true;
      }
      int order = Double.compare(value, Double.parseDouble(condition.group(2)));
      return condition.group(1).contains(order < 0 ? "<" : order > 0 ? ">" : "=");
    }
  }

  NumberFormat(String code) {
    sections.add(new Section());
    for (MatchResult piece : PIECE.matcher(code).results().toList()) {
      if (piece.group().equals(";")) {
        sections.add(new Section());
      } else {
        sections.get(sections.size() - 1).add(piece);
      }
    }
  }

  /** Of those that a workbook names by a number alone, only dates and percentages matter. */
  static NumberFormat builtIn(int id) {
    boolean date =
        (id >= 14 && id <= 22)
            || (id >= 27 && id <= 36)
            || (id >= 45 && id <= 47)
            || (id >= 50 && id <= 58);
    return new NumberFormat(date ? "d" : id == 9 || id == 10 ? "0%" : "General");
  }

  /** The first day is the one that the workbook counts as 0. */
  Object show(double value, LocalDate firstDay) {
    Section section = sectionFor(value);
    if (!section.date) {
      // Commas after the last digit each divide by a thousand.
      return section.digits
          ? ShownNumber.of(
              value,
              section.power - 3 * section.commas,
              section.before.toString().replaceFirst("-\\s*$", ""),
              section.after.toString())
          : value;
    }
    if (!(Math.abs(value) < 1e7)) {
      return ShownNumber.unclear(value);
    }
    LocalDateTime date =
        firstDay.atStartOfDay().plus(Math.round(value * MILLISECONDS_A_DAY), ChronoUnit.MILLIS);
    if (value < 1) {
      return date.toLocalTime().toString();
    }
    return date.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? date.toLocalDate().toString()
        : date.toString();
  }

  /** A number that is stored as text has the unit that a format for texts shows. */
  String show(String value) {
    for (Section section : sections) {
      if (section.text
          && section.before.length() + section.after.length() > 0
          && value.matches("[-+0-9.,]+")) {
        return (section.before + value + section.after).strip();
      }
    }
    return value;
  }

  private Section sectionFor(double value) {
    if (sections.size() > 1 && sections.stream().allMatch(section -> section.condition == null)) {
      return sections.get(value < 0 ? 1 : value == 0 && sections.size() > 2 ? 2 : 0);
    }
    for (Section section : sections) {
      if (section.holdsFor(value)) {
        return section;
      }
    }
    return new Section();
  }
}
