package io.torsio.documents.batch.cases;

import com.google.common.base.CharMatcher;
import com.google.common.hash.Hashing;
import io.torsio.documents.batch.layout.AxisList;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.Rows;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.selection.axis.Axis;
import io.torsio.selection.axis.Fields;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Takes a list's rows axis by axis. It holds only one axis at a time, and a number for each name.
 * Not thread-safe.
 */
public final class Grouping {
  /** A name that returns is noticed among so many. */
  private static final int MOST_NAMES = 100_000;

  /** Of one axis, with its notes. */
  private static final int MOST_ROWS = 4 * Axis.MOST_CASES;

  /** A dash or a ditto mark. */
  private static final Pattern NO_NAME = Pattern.compile("(?i)[-–—\"'„“”〃]+|dto\\.?|ditto|idem");

  private final AxisList list;
  private final Rows rows;
  private final int nameColumn;
  private final int caseColumn;
  private final Map<Long, Long> firstRows = new HashMap<>();

  /** For each axis that shares its name with another, that one's first row. */
  private final Map<Long, Long> namesakes;

  private final boolean looksAhead;
  private @Nullable Row waiting;

  /** An axis that has more rows than are held at once. */
  private @Nullable AxisRows unfinished;

  /** The name of the axis just above, if it has cases. */
  private String aboveWithCases = "";

  private boolean forgets;

  private Grouping(AxisList list, Rows rows, @Nullable Map<Long, Long> namesakes) {
    this.list = list;
    this.rows = rows;
    this.namesakes = namesakes == null ? new HashMap<>() : namesakes;
    looksAhead = namesakes == null;
    nameColumn = list.placeOf(Fields.ID);
    caseColumn = list.hasCases() ? list.placeOf(Fields.CASE) : -1;
  }

  /** It goes through the first rows beforehand, so that both of two axes with one name are told. */
  public static Grouping of(AxisList list) throws IOException {
    Deque<Row> sample = new ArrayDeque<>(list.sample());
    Grouping ahead = new Grouping(list, sample::poll, null);
    while (!sample.isEmpty() || ahead.waiting != null) {
      ahead.next();
    }
    return new Grouping(list, list::next, ahead.namesakes);
  }

  /**
   * Null at the end.
   *
   * @throws InvalidInputException if an axis goes on so far down that its result has been written
   */
  public @Nullable AxisRows next() throws IOException {
    Row first = waiting == null ? rows.next() : waiting;
    waiting = null;
    if (first == null) {
      return null;
    }
    String name = nameOf(first);
    if (caseColumn < 0) {
      // Telling a row's kind takes time, and only a name that is remembered needs it.
      boolean counts = !name.isEmpty() && (firstRows.size() == MOST_NAMES || list.isAxis(first));
      return new AxisRows(
          List.of(first),
          name,
          false,
          null,
          counts ? namesake("batch.same-name", name, first) : null);
    }
    String below = aboveWithCases;
    aboveWithCases = "";
    if (!list.isAxis(first) || (name.isEmpty() && !hasCase(first))) {
      return new AxisRows(
          List.of(first),
          name,
          false,
          null,
          below.isEmpty()
              ? null
              : Message.of("batch.alone-among-cases", list.place(first.number()), below));
    }
    AxisRows before = unfinished;
    if (before != null && (name.isEmpty() || isSame(name, before.name()))) {
      return gather(
          first,
          before.name(),
          before.fault() == null
              ? namesake("batch.name-returns", before.name(), first)
              : before.fault());
    }
    return gather(
        first,
        name,
        name.isEmpty()
            ? Message.of("batch.case-without-axis", list.place(first.number()))
            : namesake("batch.name-returns", name, first));
  }

  private AxisRows gather(Row first, String name, @Nullable Message found) throws IOException {
    List<Row> own = new ArrayList<>(List.of(first));
    Message fault = found;
    int cases = hasCase(first) ? 1 : 0;
    // A heading or a struck name may have been meant for the rows below it.
    boolean parted = false;
    while (own.size() < MOST_ROWS && (waiting = rows.next()) != null) {
      Row row = waiting;
      String its = nameOf(row);
      if (!list.isAxis(row)) {
        parted |= !its.isEmpty() && !isSame(its, name) && !list.isRemark(its);
      } else if (its.isEmpty() ? !hasCase(row) : !isSame(its, name)) {
        break;
      } else if (its.isEmpty() && parted && fault == null) {
        fault = Message.of("batch.case-without-axis", list.place(row.number()));
      } else if (hasCase(row) && ++cases > Axis.MOST_CASES && fault == null) {
        fault =
            Message.of(
                "batch.too-many-cases",
                list.place(first.number()),
                list.place(row.number()),
                Axis.MOST_CASES);
      } else {
        parted = false;
      }
      own.add(row);
      waiting = null;
    }
    boolean forgetsNow = !forgets && firstRows.size() == MOST_NAMES;
    forgets |= forgetsNow;
    Message warning = forgetsNow ? Message.of("batch.names-forgotten", MOST_NAMES) : null;
    AxisRows axis =
        new AxisRows(
            own, name, cases > 0 || own.stream().filter(list::isAxis).count() > 1, fault, warning);
    aboveWithCases = axis.hasCases() ? name : "";
    unfinished = own.size() == MOST_ROWS ? axis : null;
    return axis;
  }

  /** The text with that key, if another axis has this name. */
  private @Nullable Message namesake(String key, String name, Row first) {
    if (name.isEmpty()) {
      return null;
    }
    long print = Hashing.farmHashFingerprint64().hashUnencodedChars(plain(name)).asLong();
    Long earlier =
        firstRows.size() < MOST_NAMES
            ? firstRows.putIfAbsent(print, first.number())
            : firstRows.get(print);
    if (earlier != null && looksAhead) {
      namesakes.putIfAbsent(earlier, first.number());
      namesakes.put(first.number(), earlier);
    }
    Long other = earlier == null ? namesakes.get(first.number()) : earlier;
    if (other == null) {
      return null;
    }
    Message message =
        Message.of(
            key,
            name,
            list.place(Math.min(other, first.number())),
            list.place(Math.max(other, first.number())));
    if (caseColumn >= 0 && !namesakes.containsKey(first.number())) {
      throw new InvalidInputException(
          List.of(new Finding(list.columnOf(Fields.ID.key()), message)));
    }
    return message;
  }

  private String nameOf(Row row) {
    return nameColumn < 0 || NO_NAME.matcher(row.text(nameColumn)).matches()
        ? ""
        : row.text(nameColumn);
  }

  private boolean hasCase(Row row) {
    return !row.text(caseColumn).isEmpty();
  }

  private static boolean isSame(String name, String other) {
    return plain(name).equals(plain(other));
  }

  /** Names that are alike in this form are one axis's. */
  public static String plain(String name) {
    return CharMatcher.whitespace().removeFrom(name).toLowerCase(Locale.ROOT);
  }
}
