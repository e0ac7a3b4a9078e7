package io.torsio.documents.table.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A number format in the notation of XLSX, into which those of ODS are translated. A number that it
 * shows as a date is a date, and one that it shows with a unit has that unit.
 */
final class NumberFormat {
  private static final Pattern PIECE =
      Pattern.compile(
          "(?is)\"([^\"]*)\"?|\\\\(.)|\\[\\$([^]-]*)[^]]*]|\\[([^]]*)]|[_*].|general|e[-+]|.");
  private static final Pattern CONDITION =
      Pattern.compile("([<>=]{1,2}) *(-?[0-9]+(\\.[0-9]+)?([eE][-+]?[0-9]+)?)");

  private final List<Section> sections = new ArrayList<>();

  /** How the numbers of one sign, or under one condition, are shown. */
  private static final class Section {
    private final StringBuilder before = new StringBuilder();
    private final StringBuilder after = new StringBuilder();
    private @Nullable MatchResult condition;
    private boolean digits;
    private final StringBuilder calendar = new StringBuilder();
    private boolean fraction;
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
        calendar.append(piece.group(4).matches("(?i)[hms]+") ? "h" : "");
        condition = CONDITION.matcher(piece.group(4)).results().findFirst().orElse(condition);
      } else if (code.matches("[0#?@]|general")) {
        digits = true;
        text |= code.equals("@");
        commas = 0;
      } else if (code.equals(",")) {
        commas++;
      } else if (code.matches("[dmyhs]")) {
        calendar.append(code);
      } else if (code.equals("/")) {
        fraction = digits;
      } else if (code.matches("[^.]") && !(fraction && code.matches("[1-9]"))) {
        (digits ? after : before).append(piece.group());
        power += code.equals("%") ? 2 : 0;
      }
    }

    /** Without a condition of its own, it has the usual one of its place. */
    boolean holdsFor(double value, boolean usual) {
      if (condition == null) {
        return usual;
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

  /** The most memory that a format takes, which has at most one section for each character. */
  static int bytesOf(String code) {
    return 300 + 250 * code.length();
  }

  /** Of those that a workbook names by a number alone, only dates and percentages matter. */
  static NumberFormat builtIn(int id) {
    boolean date =
        (id >= 14 && id <= 22)
            || (id >= 27 && id <= 36)
            || (id >= 45 && id <= 47)
            || (id >= 50 && id <= 58);
    boolean time = (id >= 18 && id <= 21) || (id >= 45 && id <= 47);
    return new NumberFormat(time ? "h" : date ? "d" : id == 9 || id == 10 ? "0%" : "General");
  }

  /** The first day is the one that the workbook counts as 0. */
  Object show(double value, int firstDay) {
    Section section = sectionFor(value);
    if (!section.calendar.isEmpty()) {
      return Dates.of(value, section.calendar.toString().matches("m*[hs][hms]*"), firstDay);
    }
    // Commas after the last digit each divide by a thousand.
    return section.digits
        ? ShownNumber.of(
            value,
            section.power - 3 * section.commas,
            section.before.toString().replaceFirst("-\\s*$", ""),
            section.after.toString())
        : value;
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

  /**
   * The sections are for positive numbers, negative ones and zero, and the last may be for texts.
   */
  private Section sectionFor(double value) {
    int count =
        sections.size() > 1 && sections.get(sections.size() - 1).text
            ? sections.size() - 1
            : sections.size();
    for (int i = 0; i < count; i++) {
      boolean usual =
          i == count - 1 || (i == 0 ? value > 0 || (value == 0 && count == 2) : value < 0 || i > 1);
      if (sections.get(i).holdsFor(value, usual)) {
        return sections.get(i);
      }
    }
    return new Section();
  }
}
