package io.torsio.documents.batch.layout;

import io.torsio.documents.batch.heading.HeaderCell;
import io.torsio.documents.batch.heading.Headings;
import io.torsio.documents.batch.heading.Meaning;
import io.torsio.documents.table.Heading;
import io.torsio.documents.table.Row;
import io.torsio.message.Finding;
import io.torsio.message.Message;
import io.torsio.message.Spelling;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.Draft;
import io.torsio.services.input.FieldReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Accounts for the columns that are no field's: which give units, and which could matter although
 * they are not used.
 */
record UnusedColumns(
    List<Column> columns,
    Header header,
    List<Row> sample,
    boolean mechanism,
    Reading reading,
    Remarks remarks) {
  /** What stands in brackets is not always a unit: it may be "(3 s)" or "(cold)". */
  private static final Pattern CONDITION =
      Pattern.compile("[0-9]+ ?[\\p{L}°].*|[^/]*\\p{L}{4}[^/]*");

  void account(int column) {
    Column it = columns.get(column);
    boolean open =
        it.role() == Column.Role.CARRIED && reading.map().target(header, column).isEmpty();
    if (open && hasUnitsOfItsNeighbour(column)) {
      columns.set(column, Column.of(Column.Role.UNIT, it.name()));
    } else if (open) {
      String name = it.name().isEmpty() ? Row.letters(column) : it.name();
      FieldReader suspect = suspect(column);
      doubtAbout(column, name, suspect);
      // A column that is empty in the first rows may be filled further down.
      if (suspect != null
          && !it.name().isEmpty()
          && (filled(column).isEmpty() || !unitsBeside(column).isEmpty())) {
        remarks.forColumn.putIfAbsent(
            column, new Doubt(name, Message.of("batch.unused", name), suspect));
      }
    }
    if (columns.get(column).role() == Column.Role.CARRIED) {
      header.above(column).stream()
          .filter(HeaderCell::isUnit)
          .map(cell -> Heading.unitOf(cell.text()))
          .filter(unit -> !unit.isEmpty())
          .map(unit -> Column.of(Column.Role.CARRIED, it.name() + " [" + unit + "]"))
          .forEach(named -> columns.set(column, named));
    }
  }

  /**
   * A column that has nothing but a unit in common with a field, such as a cable's length, bears on
   * no row.
   */
  private void doubtAbout(int column, String name, @Nullable FieldReader suspect) {
    Reason reason = whyInDoubt(column).orElse(null);
    if (reason != null
        && reason.isItsUnit
        && suspect == null
        && !reading.headings().looksLikeAField(name, false)) {
      remarks.warnings.add(new Finding(name, reason.message));
    } else if (reason != null) {
      remarks.warnOf(column, new Doubt(name, reason.message, suspect));
    }
  }

  /** The unit that the next column gives in all its rows, if it is a column of units. */
  private List<String> unitsBeside(int column) {
    List<String> units =
        reading.headings().isUnitColumn(name(column + 1))
            ? filled(column + 1).stream().map(Heading::unitOf).distinct().toList()
            : List.of();
    return units.size() == 1 ? units : List.of();
  }

  private @Nullable FieldReader suspect(int column) {
    List<String> withUnits = filled(column).stream().filter(Cells::hasQuantity).toList();
    return Stream.<Field<?>>of(Fields.PEAK_TORQUE, Fields.SPEED)
        .filter(
            field ->
                reading.headings().suggests(header.above(column), field)
                    || unitsBeside(column).stream().anyMatch(unit -> Headings.fits(unit, field))
                    || withUnits.stream().anyMatch(text -> reading.reads(field, text)))
        .flatMap(field -> readerAs(column, field).stream())
        .findFirst()
        .orElse(null);
  }

  /**
   * Reads the column as if it were mapped to that field. Empty if its unit or all its values do not
   * fit.
   */
  private Optional<FieldReader> readerAs(int column, Field<?> field) {
    List<Finding> faults = new ArrayList<>();
    List<String> cells = filled(column);
    Meaning meaning = header.mapped(column, new Meaning(field, "", List.of(), true, false));

    List<String> units =
        Stream.of(Headings.unitsIn(header.above(column)), meaning.units(), unitsBeside(column))
            .flatMap(List::stream)
            .filter(unit -> Headings.fits(unit, field) || !CONDITION.matcher(unit).matches())
            .limit(1)
            .toList();
    FieldReader reader = reading.reader(new Meaning(field, "", units, true, false), "", faults);
    Draft draft = reading.fields().draft(reading.numbers());
    boolean fits =
        cells.stream().anyMatch(text -> draft.put(reader, text).value(field).isPresent());
    return faults.isEmpty() && (fits || cells.isEmpty() || !units.isEmpty())
        ? Optional.of(reader)
        : Optional.empty();
  }

  private boolean hasUnitsOfItsNeighbour(int column) {
    boolean named = reading.headings().isUnitColumn(name(column));
    List<Column> beside =
        IntStream.of(column - 1, named ? column + 1 : -1)
            .filter(at -> at >= 0 && at < columns.size())
            .mapToObj(columns::get)
            .toList();
    List<String> cells = filled(column);
    long units =
        cells.stream()
            .map(Heading::unitOf)
            .filter(
                unit ->
                    (named || unit.length() > 1)
                        && !Cells.isNumber(unit)
                        && beside.stream().anyMatch(other -> other.takes(unit)))
            .count();
    return named
        ? units > 0 || (column > 0 && cells.isEmpty() && beside.get(0).hasNumbers())
        : 2 * units > cells.size();
  }

  private record Reason(Message message, boolean isItsUnit) {
    static Optional<Reason> of(String key, Object... arguments) {
      return Optional.of(new Reason(Message.of(key, arguments), false));
    }
  }

  private Optional<Reason> whyInDoubt(int column) {
    String name = name(column);
    List<String> cells = filled(column);
    List<HeaderCell> above = header.above(column);
    Headings headings = reading.headings();
    if (name.isEmpty()) {
      // A first column may name or number the rows.
      return cells.stream().allMatch(text -> column == 0 && text.matches("(?s)[0-9]{1,3}|\\p{L}.*"))
          ? Optional.empty()
          : Reason.of("batch.unnamed", Row.letters(column));
    }
    if ((cells.isEmpty() && !sample.isEmpty())
        || headings.isHarmless(name)
        || headings
            .read(above)
            .filter(meaning -> meaning.doubtful() || meaning.field().kind() == Field.Kind.TEXT)
            .isPresent()) {
      return Optional.empty();
    }
    if (Spelling.fold(name).contains("gd2")) {
      return Reason.of("batch.unused-because", name, Message.of("value.gd2"));
    }
    boolean quantities =
        cells.stream().anyMatch(text -> Cells.isNumber(text) && Cells.hasQuantity(text));
    boolean numbers =
        quantities || cells.stream().anyMatch(text -> text.matches("[-+±<>≤~Øø ]*[0-9.,]+"));
    // A column "Motor" of type names is one letter from "Jmotor", but no inertia.
    Optional<Field<?>> near =
        headings
            .nearest(name)
            .filter(field -> mechanism || field.group() != Field.Group.MECHANISM)
            .filter(field -> readerAs(column, field).isPresent());
    if (near.isPresent()) {
      return Reason.of("batch.near-miss", name, near.get().key());
    }
    if (numbers
        && headings.speaksOfAQuantity(name)
        && columns.stream().noneMatch(each -> each.role() == Column.Role.QUANTITY)) {
      return Reason.of("batch.near-miss", name, "quantity");
    }
    if (!Headings.unitsIn(above).isEmpty() || quantities) {
      return Optional.of(new Reason(Message.of("batch.unused-unit", name), true));
    }
    boolean likeAField =
        headings.looksLikeAField(name, numbers)
            || (headings.areOfAxes() && headings.lexicon().namesAGearbox(name))
            || (numbers
                && Headings.isSymbol(name)
                && !name.matches("(?![TJM].$)\\p{L}\\p{Ll}+|\\p{Lu}{2,}"))
            || (headings.isUnitColumn(name)
                && !cells.stream().allMatch(Cells::isNumber)
                && column > 0
                && columns.get(column - 1).hasNumbers()
                && !columns.get(column - 1).hasUnit());
    return likeAField && !cells.isEmpty()
        ? Optional.of(new Reason(Message.of("batch.unused", name), name.endsWith("]")))
        : Optional.empty();
  }

  private List<String> filled(int column) {
    return Cells.filled(sample, column);
  }

  private String name(int column) {
    return header.name(column);
  }
}
