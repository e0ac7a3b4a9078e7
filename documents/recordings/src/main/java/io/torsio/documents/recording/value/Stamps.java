package io.torsio.documents.recording.value;

import io.torsio.documents.table.Row;
import io.torsio.i18n.Texts;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one column's times of day, with or without dates, as seconds since its first. Only their
 * differences count, so day and month need telling apart only where the date changes. Not
 * thread-safe.
 */
public final class Stamps {
  private static final int LONGEST = 80;
  private static final long DAY = 86_400;
  private static final Pattern STAMP =
      Pattern.compile(
          "(?i)(?:L?DT#)?(?:(?<date>[^:]{6,}?)(?:,? +|[T_-]))??"
              + "(?<first>[0-9]{1,4}):(?<second>[0-5]?[0-9])(?::(?<third>[0-5]?[0-9]))?"
              + "(?:[.,](?<fraction>[0-9]{1,9})[0-9]*|[;: ](?<millis>[0-9]{3}))?"
              + "(?:\\h?(?<half>[AP])M)? ?(?:Z|UTC|GMT)?"
              + "(?:(?<sign>[-+])(?<hours>[0-9]{2}):?(?<minutes>[0-9]{2})?)?(?:\\[[\\w/]+])?");
  private static final Pattern TWO_PARTS = Pattern.compile("[0-9]+:[0-9]+");
  private static final Pattern DATE =
      Pattern.compile("(\\p{L}+|[0-9]{1,4})([-./ ]) ?(\\p{L}+|[0-9]{1,2})[-./, ]{1,2}([0-9]{1,4})");

  /** How each month's name starts: twelve for each language. */
  private static final List<String> MONTHS = Texts.inAllLanguages("trace.words.months");

  private final boolean twoPartsAreHours;
  private @Nullable Duration first;
  private @Nullable String date;
  private long days;
  private long lastOfDay;

  /** Starts before the first row; {@code 10:30} is read as minutes and seconds unless told. */
  public Stamps(boolean twoPartsAreHours) {
    this.twoPartsAreHours = twoPartsAreHours;
  }

  public static boolean isStamp(String text) {
    return !Double.isNaN(new Stamps(false).seconds(text));
  }

  /** Whether it could be hours and minutes, or minutes and seconds. */
  public static boolean hasTwoParts(String text) {
    return TWO_PARTS.matcher(text).matches();
  }

  /** The row with the date put before the time of day. */
  public static Row withDate(Row row, int date, int time) {
    if (row.text(time).isEmpty()) {
      return row;
    }
    List<Object> cells = new ArrayList<>(row.cells());
    cells.set(time, row.text(date) + " " + row.text(time));
    return new Row(row.number(), cells, row.fault());
  }

  /** NaN if the text is no stamp, or its date leaves the time since the previous one in doubt. */
  public double seconds(String text) {
    Matcher stamp = STAMP.matcher(text);
    if (text.length() > LONGEST || !stamp.matches()) {
      return Double.NaN;
    }
    long ofDay = ofDay(stamp);
    String next = Objects.toString(stamp.group("date"), "");
    if (ofDay < 0 || !moveTo(next)) {
      return Double.NaN;
    }
    if (next.isEmpty() && lastOfDay < DAY && lastOfDay - ofDay > DAY - 3600) {
      days++;
    }
    lastOfDay = ofDay;
    long offset =
        ("-".equals(stamp.group("sign")) ? -60 : 60)
            * (60 * part(stamp, "hours") + part(stamp, "minutes"));
    String fraction =
        Objects.toString(stamp.group("fraction"), Objects.toString(stamp.group("millis"), ""));
    Duration now =
        Duration.ofSeconds(
            days * DAY + ofDay - offset, Long.parseLong((fraction + "000000000").substring(0, 9)));
    first = first == null ? now : first;
    Duration since = now.minus(first);
    return since.toSeconds() + since.toNanosPart() / 1e9;
  }

  /** Whole seconds; negative if there is no such time. */
  private long ofDay(Matcher stamp) {
    String half = stamp.group("half");
    boolean dated = stamp.group("date") != null;
    long lead = part(stamp, "first");
    if (stamp.group("third") == null) {
      boolean hours = dated || half != null || twoPartsAreHours;
      if (stamp.group("millis") != null || (hours && stamp.group("fraction") != null)) {
        return -1;
      }
      if (!hours) {
        return 60 * lead + part(stamp, "second");
      }
    }
    if ((half != null && lead > 12) || (dated && lead > 24)) {
      return -1;
    }
    long hour = half == null ? lead : lead % 12 + (half.equalsIgnoreCase("P") ? 12 : 0);
    return 3600 * hour + 60 * part(stamp, "second") + part(stamp, "third");
  }

  /** Where day and month could be either way round, the next day is the reading that counts. */
  private boolean moveTo(String next) {
    if (next.equals(date)) {
      return true;
    }
    if (date == null) {
      date = next;
      return next.isEmpty() || day(next, true).or(() -> day(next, false)).isPresent();
    }
    Set<Long> steps = new HashSet<>();
    for (boolean dayFirst : new boolean[] {true, false}) {
      Optional<Long> from = day(date, dayFirst);
      day(next, dayFirst).flatMap(to -> from.map(day -> to - day)).ifPresent(steps::add);
    }
    if (steps.size() != 1 && !steps.contains(1L)) {
      return false;
    }
    days += steps.contains(1L) ? 1 : steps.iterator().next();
    date = next;
    return true;
  }

  /** Days since 1970. A date with points has its day first, unless it starts with the year. */
  private static Optional<Long> day(String text, boolean dayFirst) {
    Matcher date = DATE.matcher(text.strip());
    if (!date.matches()) {
      return Optional.empty();
    }
    String lead = date.group(1);
    String middle = date.group(3);
    try {
      int last = Integer.parseInt(date.group(4));
      if (lead.matches("[0-9]{4}")) {
        return Optional.of(LocalDate.of(Integer.parseInt(lead), month(middle), last).toEpochDay());
      }
      boolean monthFirst =
          Character.isLetter(lead.charAt(0))
              || !(dayFirst || date.group(2).equals(".") || Character.isLetter(middle.charAt(0)));
      return Optional.of(
          LocalDate.of(
                  last < 100 ? 2000 + last : last,
                  month(monthFirst ? lead : middle),
                  Integer.parseInt(monthFirst ? middle : lead))
              .toEpochDay());
    } catch (DateTimeException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static int month(String text) {
    return IntStream.rangeClosed(1, MONTHS.size())
        .filter(month -> text.matches("(?iu)(" + MONTHS.get(month - 1) + ").*"))
        .map(month -> (month - 1) % 12 + 1)
        .findFirst()
        .orElseGet(() -> Integer.parseInt(text));
  }

  private static long part(Matcher stamp, String name) {
    String digits = stamp.group(name);
    return digits == null ? 0 : Long.parseLong(digits);
  }
}
