package io.torsio.documents.batch;

import io.torsio.documents.table.Heading;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.Table;
import io.torsio.i18n.Language;
import io.torsio.i18n.QuantityReader;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.Draft;
import io.torsio.services.input.FieldReader;
import io.torsio.services.input.InputFields;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What each column of a table of axes is: a field with its unit, the quantity, or something to
 * carry through.
 */
final class Columns {
  private final List<String> header;
  private final List<String> written = new ArrayList<>();
  private final Map<Integer, ColumnNames.Match> matches = new TreeMap<>();
  private final Map<Integer, FieldReader> readers = new TreeMap<>();
  private final List<Finding> faults = new ArrayList<>();
  private final List<Finding> warnings = new ArrayList<>();
  private @Nullable SecondTable secondTable;
  private int quantity = -1;
  private char decimalMark;

  private Columns(Table table) {
    header = IntStream.range(0, table.width()).mapToObj(table.header()::text).toList();
    IntStream.range(0, table.width())
        .forEach(column -> written.add(FieldReader.asText(table.header().cell(column))));
  }

  /**
   * Understands the header, and takes a row of units off the table.
   *
   * @throws InvalidInputException if the columns cannot be used as they are
   */
  static Columns of(
      String source,
      Table table,
      ColumnNames names,
      ColumnMap map,
      InputFields fields,
      Draft defaults)
      throws IOException {
    Language language = defaults.language();
    Columns columns = new Columns(table);
    columns.faults.addAll(map.faults(columns.header));
    for (int column = 0; column < table.width(); column++) {
      columns.identify(column, names, map, table.sample(), fields.draft(language));
    }
    List<Integer> numeric =
        columns.matches.keySet().stream()
            .filter(column -> columns.field(column).kind() == Field.Kind.QUANTITY)
            .toList();
    List<Row> sample = table.sample();
    Row units = new Row(0, List.of(), null);
    if (!sample.isEmpty() && Heading.isUnitRow(sample.get(0), numeric)) {
      units = sample.remove(0);
      table.next();
    }
    for (int column = 0; column < table.width(); column++) {
      columns.bind(column, Heading.unitOf(units.text(column)), fields, language);
    }
    columns.findDecimalMark(sample);
    if (!columns.has(Fields.PEAK_TORQUE, defaults) && !columns.has(Fields.MECHANISM, defaults)) {
      columns.faults.add(
          Finding.of(
              source,
              table.hasHeader() ? "batch.no-peak-column" : "batch.no-header",
              columns.header));
    }
    columns.secondTable = new SecondTable(source, names, List.of(table.header(), units), numeric);
    columns.secondTable.refuseAmong(table.aboveHeader());
    InvalidInputException.throwIfAny(columns.faults);
    return columns;
  }

  /**
   * The input's header. A unit from a row of units is added in brackets, unless it is the field's
   * own.
   */
  List<String> header() {
    return written;
  }

  /** The readers of the columns that are fields, by column. */
  Map<Integer, FieldReader> readers() {
    return readers;
  }

  SecondTable secondTable() {
    return Objects.requireNonNull(secondTable);
  }

  /** -1 if there is no such column. */
  int quantity() {
    return quantity;
  }

  /** 0 if the first rows do not show one. */
  char decimalMark() {
    return decimalMark;
  }

  String name(int column) {
    return header.get(column);
  }

  /** How each column with a name was understood. */
  List<Message> understanding() {
    List<Message> lines = new ArrayList<>();
    for (int column = 0; column < header.size(); column++) {
      FieldReader reader = readers.get(column);
      if (reader != null) {
        lines.add(
            Message.of(
                "batch.column",
                name(column),
                reader.field().key()
                    + (reader.unit().isEmpty() ? "" : " [" + reader.unit() + "]")));
      } else if (!name(column).isEmpty()) {
        lines.add(
            column == quantity
                ? Message.of("batch.column", name(column), "quantity")
                : Message.of("batch.carried", name(column)));
      }
    }
    return lines;
  }

  List<Finding> warnings() {
    return warnings;
  }

  private void identify(
      int column, ColumnNames names, ColumnMap map, List<Row> sample, Draft trial) {
    String cell = name(column);
    String target = map.target(cell).orElse(null);
    if (target != null && (target.isEmpty() || target.equals("-"))) {
      return;
    }
    ColumnNames.Match match = names.match(target == null ? cell : target).orElse(null);
    if (match != null && target == null && names.isDoubtful(cell)) {
      Field<?> field = match.field();
      if (header.stream()
          .anyMatch(
              other ->
                  !names.isDoubtful(other)
                      && names
                          .match(map.target(other).orElse(other))
                          .filter(better -> better.field().equals(field))
                          .isPresent())) {
        return;
      }
      warnings.add(Finding.of(cell, "batch.doubtful", cell, field.key()));
    }
    if (match != null) {
      claim(
          column,
          target != null && match.unit().isEmpty()
              ? new ColumnNames.Match(match.field(), unitIn(cell, match.field()))
              : match,
          target != null);
    } else if (names.isQuantity(target == null ? cell : target)) {
      if (quantity >= 0) {
        faults.add(Finding.of(cell, "batch.two-columns", name(quantity), cell, "quantity"));
      }
      quantity = column;
    } else if (target != null) {
      faults.add(Finding.of("map", "batch.no-such-field", target));
    } else if (!RowView.COLUMNS.contains(cell)) {
      names
          .nearest(cell)
          .filter(field -> !holdsOtherWords(column, field, sample, trial))
          .ifPresentOrElse(
              field -> warnings.add(Finding.of(cell, "batch.near-miss", cell, field.key())),
              () -> {
                if (cell.matches(".*[\\[(/].*")
                    && QuantityReader.isUnit(Heading.readingsOf(cell).get(0).unit())) {
                  warnings.add(Finding.of(cell, "batch.unused-unit", cell));
                }
              });
    }
  }

  /** A column "Motor" of type names is one letter from "Jmotor", but no inertia. */
  private static boolean holdsOtherWords(
      int column, Field<?> field, List<Row> sample, Draft trial) {
    List<String> cells =
        sample.stream().map(row -> row.text(column)).filter(text -> !text.matches("-*")).toList();
    return field.kind() == Field.Kind.QUANTITY
        && !cells.isEmpty()
        && cells.stream()
            .allMatch(
                text ->
                    text.chars().anyMatch(Character::isLetter)
                        && !text.matches(".*(^|[\\s<>≤±~])[0-9.,]+\\s?(mm|Nm|°).*")
                        && trial.put(field, text).value(field).isEmpty());
  }

  /**
   * A second name for the axis is harmless, and the one that the user chose, or that is the key,
   * wins.
   */
  private void claim(int column, ColumnNames.Match match, boolean mapped) {
    Integer earlier =
        matches.keySet().stream()
            .filter(other -> field(other).equals(match.field()))
            .findFirst()
            .orElse(null);
    if (earlier == null) {
      matches.put(column, match);
    } else if (match.field().kind() != Field.Kind.TEXT
        || name(earlier).equalsIgnoreCase(name(column))) {
      faults.add(
          Finding.of(
              name(column), "batch.two-columns", name(earlier), name(column), match.field().key()));
    } else if (mapped || name(column).equalsIgnoreCase(match.field().key())) {
      matches.remove(earlier);
      matches.put(column, match);
    }
  }

  /**
   * The unit in a mapped column's own header: the one in its last brackets, or one of the field's
   * that ends it.
   */
  private static String unitIn(String cell, Field<?> field) {
    List<Heading> readings = Heading.readingsOf(cell);
    Heading last = readings.get(readings.size() - 1);
    if (field.kind() != Field.Kind.QUANTITY || !last.unit().isEmpty()) {
      return field.kind() == Field.Kind.QUANTITY ? last.unit() : "";
    }
    return readings.stream()
        .map(Heading::unit)
        .filter(unit -> QuantityReader.isUnit(unit, field.dimension()))
        .findFirst()
        .orElse("");
  }

  private void bind(int column, String unitBelow, InputFields fields, Language language) {
    ColumnNames.Match match = matches.get(column);
    boolean saidOnlyBelow = !unitBelow.isEmpty();
    if (match != null) {
      FieldReader own = fields.reader(match.field(), language);
      try {
        FieldReader above = match.unit().isEmpty() ? own : own.inUnit(match.unit());
        FieldReader below = unitBelow.isEmpty() ? above : own.inUnit(unitBelow);
        if (!match.unit().isEmpty() && !above.hasUnitOf(below)) {
          faults.add(Finding.of(name(column), "batch.two-units", match.unit(), unitBelow));
        }
        readers.put(column, below);
        saidOnlyBelow = !below.hasUnitOf(above);
      } catch (InvalidInputException e) {
        e.faults()
            .forEach(
                fault ->
                    faults.add(
                        Finding.of(
                            name(column),
                            "batch.bad-unit",
                            fault.message(),
                            name(column),
                            match.field().key())));
      }
    }
    if (saidOnlyBelow) {
      written.set(column, written.get(column) + " [" + unitBelow + "]");
    }
  }

  /** Only a table that is of one mind about its decimal mark has one. */
  private void findDecimalMark(List<Row> sample) {
    Set<Character> marks = new HashSet<>();
    for (Row row : sample) {
      readers.forEach(
          (column, reader) -> {
            if (row.cell(column) instanceof String text) {
              reader.decimalMarkOf(text).ifPresent(marks::add);
            }
          });
    }
    if (marks.size() == 1) {
      decimalMark = marks.iterator().next();
      readers.replaceAll((column, reader) -> reader.inTable(decimalMark));
    }
  }

  private boolean has(Field<?> field, Draft defaults) {
    return defaults.has(field)
        || matches.values().stream().anyMatch(match -> match.field().equals(field));
  }

  private Field<?> field(int column) {
    return Objects.requireNonNull(matches.get(column)).field();
  }
}
