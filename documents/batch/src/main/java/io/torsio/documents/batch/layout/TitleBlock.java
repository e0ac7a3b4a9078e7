package io.torsio.documents.batch.layout;

import io.torsio.documents.batch.heading.Headings;
import io.torsio.documents.batch.heading.Meaning;
import io.torsio.documents.table.Heading;
import io.torsio.documents.table.Row;
import io.torsio.i18n.QuantityReader;
import io.torsio.message.InvalidInputException;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the cells outside a table say: values of fields, and texts.
 *
 * @param texts the other cells, by their places
 */
record TitleBlock(List<Entry> entries, Map<String, String> texts) {
  private static final Pattern NAME_AND_VALUE =
      Pattern.compile("(?s)([^:=]+?)(?<!\\s)\\s*(?:[:=]|\\s(?=[-+±<≤~]?[0-9]))\\s*(\\S.*)");

  /** A field's name with the value beside or under it, which may be unreadable. */
  record Entry(String place, String shown, Meaning meaning, Object value) {
    /** Whether it is a value for the calculation, and not a label. */
    boolean isReadable(Reading reading) {
      return meaning.field().kind() != Field.Kind.TEXT
          && reading.reads(meaning.field(), Row.asText(value));
    }

    /** Such a value among or beside the axes could be meant for any of them. */
    void refuseAmongRows(Reading reading) {
      if (isReadable(reading)) {
        throw InvalidInputException.of(reading.source(), "batch.value-among-rows", place, shown);
      }
    }
  }

  static TitleBlock of(List<Row> rows, Headings headings) {
    List<Entry> entries = new ArrayList<>();
    Map<String, String> texts = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = withoutStruckCells(rows.get(i));
      Row below =
          i + 1 < rows.size() && rows.get(i + 1).number() == row.number() + 1
              ? rows.get(i + 1)
              : Row.EMPTY;
      for (int column : Cells.own(row).toArray()) {
        if (!taken.contains(Cells.place(row, column))) {
          List<Entry> found = entriesAt(row, column, below, headings, taken);
          entries.addAll(found);
          if (found.isEmpty()) {
            // A name or a number and the cell after it may say something only together.
            int next = Cells.ownAfter(row, column).findFirst().orElse(-1);
            boolean joined =
                next >= 0
                    && (row.text(column).endsWith(":")
                        ? entriesAt(row, next, below, headings, new HashSet<>()).isEmpty()
                        : Cells.isNumber(row.text(column)) != Cells.isNumber(row.text(next))
                            && (Cells.isNumber(row.text(next))
                                || QuantityReader.isUnit(row.text(next))));
            texts.put(
                Cells.place(row, column), row.text(column) + (joined ? " " + row.text(next) : ""));
            if (joined
                && !QuantityReader.isUnit(
                    row.text(Cells.ownAfter(row, next).findFirst().orElse(row.cells().size())))) {
              taken.add(Cells.place(row, next));
            }
          }
        }
      }
    }
    return new TitleBlock(entries, texts);
  }

  /** Whether a row has a field's name with something beside it that is no heading. */
  static boolean givesAValue(Row row, Headings headings) {
    return of(List.of(row), headings).entries.stream()
            .anyMatch(
                entry ->
                    entry.meaning.field().kind() != Field.Kind.QUANTITY
                        || Cells.isNumber(Row.asText(entry.value)))
        && !(row.isOwn(0) && headings.names(row.text(0), Fields.ID) && Cells.own(row).count() > 2);
  }

  /** The cells whose text has a value or a word that could matter. */
  Map<String, String> telling(Headings headings) {
    Map<String, String> telling = new LinkedHashMap<>(texts);
    telling.values().removeIf(text -> !tells(text, headings));
    return telling;
  }

  private static boolean tells(String text, Headings headings) {
    Matcher pair = NAME_AND_VALUE.matcher(text);
    return Cells.hasQuantity(text)
        || headings.lexicon().alarms(text)
        || (pair.matches()
            && headings.looksLikeAField(pair.group(1), false)
            && !headings.isHarmless(pair.group(1)));
  }

  private static Row withoutStruckCells(Row row) {
    return new Row(
        row.number(),
        row.cells().stream().map(cell -> cell instanceof Row.Struck ? "" : cell).toList(),
        row.fault(),
        row.marks());
  }

  private static List<Entry> entriesAt(
      Row row, int column, Row below, Headings headings, Set<String> taken) {
    String text = row.text(column);
    Meaning meaning = nameIn(text, headings).orElse(null);
    if (meaning == null) {
      return entriesWithin(text, Cells.place(row, column), headings);
    }
    int[] right = Cells.ownAfter(row, column).limit(2).toArray();
    boolean beside =
        right.length > 0
            && isValue(row.text(right[0]), headings)
            && !row.text(right[0]).endsWith(":");
    if (!beside && !(below.isOwn(column) && isValue(below.text(column), headings))) {
      return List.of();
    }
    Object value = beside ? row.cell(right[0]) : below.cell(column);
    taken.add(beside ? Cells.place(row, right[0]) : Cells.place(below, column));
    String shown = Row.asText(value);
    // The unit may have a cell of its own, before or after the number.
    for (int i = 0; beside && right.length == 2 && i < 2; i++) {
      String unit = Heading.unitOf(row.text(right[i]));
      if (Headings.fits(unit, meaning.field()) && Cells.isNumber(row.text(right[1 - i]))) {
        meaning = meaning.withUnit(unit);
        value = row.cell(right[1 - i]);
        shown = row.text(right[1 - i]) + " " + unit;
        taken.add(Cells.place(row, right[1]));
      }
    }
    return Cells.isGiven(shown) && !(value instanceof Row.Struck)
        ? List.of(new Entry(Cells.place(row, column), text + " " + shown, meaning, value))
        : List.of();
  }

  /** "Load type: impact; ambient 40 °C". All of its parts must be values, or none is taken. */
  private static List<Entry> entriesWithin(String text, String place, Headings headings) {
    List<Entry> entries = new ArrayList<>();
    for (String part : text.split("[;\n]|, ", -1)) {
      Matcher pair = NAME_AND_VALUE.matcher(part.strip());
      Meaning meaning = pair.matches() ? nameIn(pair.group(1), headings).orElse(null) : null;
      if (meaning == null) {
        return List.of();
      }
      entries.add(new Entry(place, part.strip(), meaning, pair.group(2)));
    }
    return entries;
  }

  /** A name up there is a person's or the machine's, and not every axis's. */
  private static Optional<Meaning> nameIn(String text, Headings headings) {
    return Cells.isNumber(text)
            || text.length() < 2
            || text.matches("(?s).*\\s[-+]?[0-9]+([.,][0-9]+)?(?![-^⁻/)0-9]).*")
        ? Optional.empty()
        : headings.read(text).filter(meaning -> !meaning.field().equals(Fields.ID));
  }

  private static boolean isValue(String text, Headings headings) {
    return QuantityReader.isUnit(text)
        || (headings.read(text).isEmpty() && !headings.isQuantity(text));
  }
}
