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
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides what each column is, and says which of them are not used although they could matter. */
final class Columns {
  private static final int FEWEST_RESULTS = 3;

  /** What stands in brackets is not always a unit: it may be "(3 s)" or "(cold)". */
  private static final Pattern CONDITION =
      Pattern.compile("[0-9]+ ?[\\p{L}°].*|[^/]*\\p{L}{4}[^/]*");

  private final Header header;
  private final List<Row> sample;
  private final Reading reading;
  private final Remarks remarks;
  private final boolean mechanism;
  private final List<Column> columns = new ArrayList<>();
  private final Map<Integer, Meaning> meanings = new TreeMap<>();

  /** Without a mechanism, a "Weight" is not its moved mass. */
  Columns(Header header, List<Row> sample, boolean mechanism, Reading reading, Remarks remarks) {
    this.mechanism = mechanism;
    this.header = header;
    this.sample = sample;
    this.reading = reading;
    this.remarks = remarks;
  }

  /** Decides on so many columns, which can be done once. */
  List<Column> decide(int width) {
    List<String> names = IntStream.range(0, width).mapToObj(header::name).toList();
    names.forEach(name -> columns.add(Column.of(Column.Role.CARRIED, name)));
    remarks.faults.addAll(reading.map().faults(header, names));
    findEarlierResults();
    IntStream.range(0, width).forEach(this::identify);
    IntStream.range(0, width).forEach(this::bind);
    IntStream.range(0, width).forEach(this::account);
    doubtRatedSpeed();
    return columns;
  }

  /** They stand together and in their order. A lone "status" is the user's own. */
  private void findEarlierResults() {
    List<Integer> order =
        columns.stream()
            .map(column -> AxisList.RESULTS.indexOf(column.name().replaceFirst("#[0-9]+$", "")))
            .toList();
    for (int start = 0, end = 1; start < order.size(); start = end++) {
      while (order.get(start) >= 0 && end < order.size() && order.get(end) > order.get(end - 1)) {
        end++;
      }
      for (int column = start; end - start >= FEWEST_RESULTS && column < end; column++) {
        become(column, Column.Role.EARLIER_RESULT);
      }
    }
  }

  private void identify(int column) {
    String target = reading.map().target(header, column).orElse(null);
    if (target != null && target.matches("-?")) {
      remarks.setAside.add(column);
      return;
    }
    if (columns.get(column).role() != Column.Role.CARRIED
        || (target == null && header.main().cell(column) instanceof Row.Struck)) {
      return;
    }
    Headings headings = reading.headings();
    Meaning meaning =
        (target == null
                ? headings.read(header.above(column)).filter(found -> isMeant(column, found))
                : headings.read(target))
            .orElse(null);
    if (meaning != null) {
      claim(column, target == null ? meaning : mapped(column, meaning), target != null);
    } else if (target == null
        ? header.above(column).stream()
            .anyMatch(cell -> !cell.shared() && !cell.isUnit() && headings.isQuantity(cell.text()))
        : headings.isQuantity(target)) {
      Column.where(columns, other -> other.role() == Column.Role.QUANTITY)
          .forEach(earlier -> refuseBoth(earlier, column, "quantity"));
      become(column, Column.Role.QUANTITY);
    } else if (target != null) {
      remarks.faults.add(Finding.of("map", "batch.no-such-field", target));
    }
  }

  /** A list that had such a column before there was that field must read as it did. */
  private boolean isMeant(int column, Meaning meaning) {
    Field<?> field = meaning.field();
    if (Compatibility.isOfTheInstallation(field)) {
      return meaning.units().stream().allMatch(unit -> Headings.fits(unit, field))
          && meanings.values().stream().noneMatch(other -> other.field().equals(field));
    }
    return (meaning.literal() && !field.yieldsToMethods())
        || (hasAValueOf(column, field) && (mechanism || field.group() != Field.Group.MECHANISM));
  }

  /**
   * A name that only has a field's words is not that field above something else, as "Load case" is
   * not above numbers.
   */
  private boolean hasAValueOf(int column, Field<?> field) {
    List<String> cells = filled(column);
    return cells.isEmpty()
        || cells.stream()
            .anyMatch(
                text ->
                    (field.kind() == Field.Kind.QUANTITY && Cells.isNumber(text))
                        || reading.reads(field, text));
  }

  /** Unless the map gives a unit, it is the one in the column's own heading. */
  private Meaning mapped(int column, Meaning meaning) {
    List<String> units = new ArrayList<>(meaning.units());
    for (HeaderCell cell :
        meaning.units().isEmpty() && meaning.field().kind() == Field.Kind.QUANTITY
            ? header.above(column)
            : List.<HeaderCell>of()) {
      List<Heading> readings = Heading.readingsOf(cell.text());
      String bracketed =
          cell.isUnit() ? Heading.unitOf(cell.text()) : readings.get(readings.size() - 1).unit();
      Stream.concat(
              Stream.of(bracketed).filter(unit -> !unit.isEmpty() && !cell.shared()),
              Stream.concat(
                      Stream.of(Heading.unitOf(cell.text())), readings.stream().map(Heading::unit))
                  .filter(unit -> Headings.fits(unit, meaning.field())))
          .findFirst()
          .ifPresent(units::add);
    }
    return new Meaning(meaning.field(), name(column), units, true, false);
  }

  /**
   * A doubtful column yields to a sure one. A second name for the axis is harmless, and the one
   * that the user chose, or that is the key, wins.
   */
  private void claim(int column, Meaning meaning, boolean mapped) {
    Field<?> field = meaning.field();
    Map.Entry<Integer, Meaning> earlier =
        meanings.entrySet().stream()
            .filter(other -> other.getValue().field().equals(field))
            .findFirst()
            .orElse(null);
    if (earlier != null
        && earlier.getValue().doubtful() == meaning.doubtful()
        && (field.kind() != Field.Kind.TEXT
            || name(earlier.getKey()).equalsIgnoreCase(name(column)))) {
      refuseBoth(earlier.getKey(), column, field.key());
    } else if (earlier == null
        || earlier.getValue().doubtful()
        || (field.kind() == Field.Kind.TEXT
            && (mapped || name(column).equalsIgnoreCase(field.key())))) {
      meanings.values().removeIf(other -> other.field().equals(field));
      meanings.put(column, meaning);
    }
  }

  private void refuseBoth(int earlier, int column, String key) {
    remarks.faults.add(
        Finding.of(name(column), "batch.two-columns", name(earlier), name(column), key));
  }

  private void bind(int column) {
    Meaning meaning = meanings.get(column);
    if (meaning == null) {
      return;
    }
    FieldReader reader = reading.reader(meaning, name(column), remarks.faults);
    String written = header.rows().size() == 1 ? name(column) : meaning.name();
    Meaning again = reading.headings().read(written).orElse(null);
    boolean says =
        again == null
            ? header.rows().size() == 1
            : reader.hasUnitOf(reading.reader(again, written, new ArrayList<>()));
    boolean hasUnit = !meaning.units().isEmpty();
    String name = says || !hasUnit ? written : written + " [" + meaning.units().get(0) + "]";
    columns.set(column, new Column(Column.Role.FIELD, name, reader, hasUnit));
    if (meaning.doubtful()) {
      remarks.warnOf(column, written, Message.of("batch.doubtful", written, meaning.field().key()));
    }
  }

  /** With no other speed it is taken as the axis's, and need not be its highest. */
  private void doubtRatedSpeed() {
    boolean only =
        Stream.of(
                Fields.SPEED,
                Fields.GEARBOX_RATIO,
                Fields.VELOCITY,
                Fields.TABLE_SPEED,
                Fields.RECORDED_SPEED)
            .noneMatch(field -> Column.has(columns, field));
    for (int at = 0; at < columns.size() && only && reading.headings().hasGearboxes(); at++) {
      if (columns.get(at).is(Fields.RATED_SPEED)) {
        remarks.warnOf(at, name(at), Message.of("batch.doubtful", name(at), Fields.SPEED.key()));
      }
    }
  }

  private void account(int column) {
    Column it = columns.get(column);
    boolean open =
        it.role() == Column.Role.CARRIED && reading.map().target(header, column).isEmpty();
    if (open && hasUnitsOfItsNeighbour(column)) {
      become(column, Column.Role.UNIT);
    } else if (open) {
      String name = it.name().isEmpty() ? Row.letters(column) : it.name();
      doubtAbout(column).ifPresent(doubt -> warnOf(column, name, doubt));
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
  private void warnOf(int column, String name, Message doubt) {
    List<String> withUnits = filled(column).stream().filter(Cells::hasQuantity).toList();
    FieldReader suspect =
        Stream.<Field<?>>of(Fields.PEAK_TORQUE, Fields.SPEED)
            .filter(
                field ->
                    reading.headings().suggests(header.above(column), field)
                        || withUnits.stream().anyMatch(text -> reading.reads(field, text)))
            .flatMap(field -> readerAs(column, field).stream())
            .findFirst()
            .orElse(null);
    boolean hasUnit =
        doubt.key().equals("batch.unused-unit")
            || (doubt.key().equals("batch.unused") && name.endsWith("]"));
    if (suspect == null && hasUnit && !reading.headings().looksLikeAField(name, false)) {
      remarks.warnings.add(new Finding(name, doubt));
    } else {
      remarks.warnOf(column, new Doubt(name, doubt, suspect));
    }
  }

  /**
   * Reads the column as if it were mapped to that field. Empty if its unit or all its values do not
   * fit.
   */
  private Optional<FieldReader> readerAs(int column, Field<?> field) {
    List<Finding> faults = new ArrayList<>();
    List<String> cells = filled(column);
    Meaning meaning = mapped(column, new Meaning(field, "", List.of(), true, false));

    List<String> units =
        Stream.concat(Headings.unitsIn(header.above(column)).stream(), meaning.units().stream())
            .filter(unit -> Headings.fits(unit, field) || !CONDITION.matcher(unit).matches())
            .limit(1)
            .toList();
    FieldReader reader = reading.reader(new Meaning(field, "", units, true, false), "", faults);
    Draft draft = reading.fields().draft(reading.numbers());
    boolean fits =
        cells.stream().anyMatch(text -> draft.put(reader, text).value(field).isPresent());
    return faults.isEmpty() && (fits || cells.isEmpty()) ? Optional.of(reader) : Optional.empty();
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

  private Optional<Message> doubtAbout(int column) {
    String name = name(column);
    List<String> cells = filled(column);
    List<HeaderCell> above = header.above(column);
    Headings headings = reading.headings();
    if (name.isEmpty()) {
      // A first column may name or number the rows.
      return cells.stream().allMatch(text -> column == 0 && text.matches("(?s)[0-9]{1,3}|\\p{L}.*"))
          ? Optional.empty()
          : Optional.of(Message.of("batch.unnamed", Row.letters(column)));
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
      return Optional.of(Message.of("batch.unused-because", name, Message.of("value.gd2")));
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
      return Optional.of(Message.of("batch.near-miss", name, near.get().key()));
    }
    if (numbers
        && headings.speaksOfAQuantity(name)
        && columns.stream().noneMatch(each -> each.role() == Column.Role.QUANTITY)) {
      return Optional.of(Message.of("batch.near-miss", name, "quantity"));
    }
    if (!Headings.unitsIn(above).isEmpty() || quantities) {
      return Optional.of(Message.of("batch.unused-unit", name));
    }
    boolean likeAField =
        headings.looksLikeAField(name, numbers)
            || (headings.hasGearboxes() && headings.lexicon().namesAGearbox(name))
            || (numbers
                && Headings.isSymbol(name)
                && !name.matches("(?![TJM].$)\\p{L}\\p{Ll}+|\\p{Lu}{2,}"))
            || (headings.isUnitColumn(name)
                && !cells.stream().allMatch(Cells::isNumber)
                && column > 0
                && columns.get(column - 1).hasNumbers()
                && !columns.get(column - 1).hasUnit());
    return likeAField && !cells.isEmpty()
        ? Optional.of(Message.of("batch.unused", name))
        : Optional.empty();
  }

  private List<String> filled(int column) {
    return sample.stream()
        .filter(row -> row.isOwn(column))
        .map(row -> row.text(column))
        .filter(Cells::isGiven)
        .toList();
  }

  private String name(int column) {
    return header.name(column);
  }

  private void become(int column, Column.Role role) {
    columns.set(column, Column.of(role, name(column)));
  }
}
