package io.torsio.documents.batch.layout;

import io.torsio.documents.batch.heading.Headings;
import io.torsio.documents.batch.heading.Meaning;
import io.torsio.documents.table.Row;
import io.torsio.message.Finding;
import io.torsio.message.Message;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.FieldReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides what each column is. */
final class Columns {
  private static final int FEWEST_RESULTS = 3;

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
  List<Column> decide(int width, List<String> results) {
    List<String> names = IntStream.range(0, width).mapToObj(header::name).toList();
    names.forEach(name -> columns.add(Column.of(Column.Role.CARRIED, name)));
    remarks.faults.addAll(reading.map().faults(header, names));
    findEarlierResults(results);
    IntStream.range(0, width).forEach(this::identify);
    IntStream.range(0, width).forEach(this::bind);
    IntStream.range(0, width)
        .forEach(new UnusedColumns(columns, header, sample, mechanism, reading, remarks)::account);
    doubtRatedSpeed();
    return columns;
  }

  /** They stand together and in their order. A lone "status" is the user's own. */
  private void findEarlierResults(List<String> results) {
    List<Integer> order =
        columns.stream()
            .map(column -> results.indexOf(column.name().replaceFirst("#[0-9]+$", "")))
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
                ? headings
                    .read(header.above(column))
                    .or(() -> CaseColumn.asLoadCase(name(column), reading))
                    .map(
                        found ->
                            CaseColumn.meant(found, Cells.filled(sample, column), reading, remarks))
                    .filter(found -> isMeant(column, found))
                : headings.read(target))
            .orElse(null);
    if (meaning != null) {
      claim(column, target == null ? meaning : header.mapped(column, meaning), target != null);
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
    List<String> cells = Cells.filled(sample, column);
    return cells.isEmpty()
        || cells.stream()
            .anyMatch(
                text ->
                    (field.kind() == Field.Kind.QUANTITY && Cells.isNumber(text))
                        || reading.reads(field, text));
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
    for (int at = 0; at < columns.size() && only && reading.headings().areOfAxes(); at++) {
      if (columns.get(at).is(Fields.RATED_SPEED)) {
        remarks.warnOf(at, name(at), Message.of("batch.doubtful", name(at), Fields.SPEED.key()));
      }
    }
  }

  private String name(int column) {
    return header.name(column);
  }

  private void become(int column, Column.Role role) {
    columns.set(column, Column.of(role, name(column)));
  }
}
