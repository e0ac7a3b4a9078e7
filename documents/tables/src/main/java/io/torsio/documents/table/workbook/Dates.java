package io.torsio.documents.table.workbook;

import io.torsio.documents.table.Row;
import io.torsio.message.Message;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.Locale;

/** Makes the cell for a date, a time of day or a duration, however a workbook has stored it. */
final class Dates {
  /** Workbooks count days from here, since Excel counts a 29 February 1900. */
  private static final LocalDateTime DAY_ZERO = LocalDateTime.parse("1899-12-30T00:00");

  /** By how many days the dates of a workbook that counts from 1904 are later. */
  static final int FROM_1904 = 1462;

  private static final double MILLISECONDS_A_DAY = 86_400_000;

  /** More days than these are a date, even where only its time of day is shown. */
  private static final int LONGEST_DURATION = 1000;

  private Dates() {}

  /**
   * The cell for a number of days.
   *
   * @param timeOnly whether its format shows no day
   * @param firstDay the day that the workbook counts as 0
   */
  static Object of(double value, boolean timeOnly, int firstDay) {
    if (!(Math.abs(value) < 2e6)) {
      return ShownNumber.unclear(value);
    }
    Duration length = Duration.ofMillis(Math.round(value * MILLISECONDS_A_DAY));
    double days = length.toMillis() / MILLISECONDS_A_DAY;
    if (Math.abs(days) < (timeOnly ? LONGEST_DURATION : 1)) {
      Duration size = length.abs();
      String shown =
          String.format(
              Locale.ROOT,
              "%s%02d:%02d:%02d.%03d",
              length.isNegative() ? "-" : "",
              size.toHours(),
              size.toMinutesPart(),
              size.toSecondsPart(),
              size.toMillisPart());
      return new Row.Dated(shown.replace(".000", ""), days);
    }
    LocalDateTime date = DAY_ZERO.plusDays(firstDay).plus(length);
    return new Row.Dated(date.toString().replaceFirst("T00:00$", ""), days + firstDay);
  }

  /** The cell for a date, time or duration in the notation of ISO 8601. A time zone is left out. */
  static Object of(String iso) {
    String local = iso.strip().replaceFirst("(Z|[-+][0-9]{2}:[0-9]{2})$", "");
    boolean timeOnly = !local.matches("-?[0-9]{4}-.*");
    try {
      Duration length =
          local.contains("P")
              ? Duration.parse(local)
              : timeOnly
                  ? Duration.between(LocalTime.MIDNIGHT, LocalTime.parse(local))
                  : Duration.between(
                      DAY_ZERO,
                      LocalDateTime.parse(local.contains("T") ? local : local + "T00:00"));
      return of(
          (length.getSeconds() * 1e3 + length.getNano() / 1e6) / MILLISECONDS_A_DAY, timeOnly, 0);
    } catch (DateTimeParseException e) {
      return new Row.Unclear(iso + "?", Message.of("value.date", iso));
    }
  }
}
