package io.torsio.documents.table;

import de.siegmar.fastcsv.reader.CloseableIterator;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import io.torsio.message.InvalidInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of separated text. The separator is the one under which the best header appears. */
final class TextRows implements Rows {
  private static final int PEEK = 1 << 17;
  private static final List<Character> USUAL_SEPARATORS = List.of(',', ';', '\t', '|');
  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[^\r\n]*");

  private final String source;
  private final CloseableIterator<CsvRecord> records;
  private long line;

  private TextRows(String source, Reader text, char separator, String start) {
    this.source = source;
    // The parser that allows padding around quotes is the slower one, so it is used only where
    // needed.
    boolean padded =
        separator != ' '
            && Pattern.compile(
                    Pattern.quote("" + separator)
                        + " +\"|\" +("
                        + Pattern.quote("" + separator)
                        + "|$)",
                    Pattern.MULTILINE)
                .matcher(start)
                .find();
    records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(padded)
            .maxBufferSize(2 * TableLimits.LINE)
            .build(
                CsvRecordHandler.of(
                    limits ->
                        limits
                            .maxFields(TableLimits.COLUMNS)
                            .maxFieldSize(TableLimits.LINE)
                            .maxRecordSize(TableLimits.LINE)),
                text)
            .iterator();
  }

  /** The start of the text, which stays unread. */
  static String peek(BufferedReader text) throws IOException {
    char[] start = new char[PEEK];
    int length = 0;
    text.mark(PEEK + 1);
    for (int count = 0;
        count >= 0 && length < PEEK;
        count = text.read(start, length, PEEK - length)) {
      length += count;
    }
    text.reset();
    return new String(start, 0, length);
  }

  static Table open(
      String source, BufferedReader text, String start, ToIntFunction<Row> headerScore)
      throws IOException {
    Matcher stated = SEPARATOR_LINE.matcher(start);
    char separator;
    if (stated.lookingAt()) {
      separator = stated.group(1).charAt(0);
      // The line's end stays, so that rows keep their numbers.
      text.skip(stated.end());
    } else {
      separator = likeliestSeparator(start, headerScore);
    }
    return new Table(
        new TextRows(source, text, separator, start), TableFormat.CSV, separator, headerScore);
  }

  /**
   * Colons and spaces stand inside names too, so they count only where no usual separator parts a
   * header.
   */
  private static char likeliestSeparator(String start, ToIntFunction<Row> headerScore)
      throws IOException {
    Guess usual = best(USUAL_SEPARATORS, start, headerScore);
    if (usual.score() > 0 && usual.width() > 1) {
      return usual.separator();
    }
    // A header with too many columns is unreadable under its own separator, which then names that
    // cause.
    for (char separator : USUAL_SEPARATORS) {
      if (start
          .lines()
          .limit(TableLimits.ROWS_ABOVE_HEADER)
          .anyMatch(
              line -> line.chars().filter(c -> c == separator).count() >= TableLimits.COLUMNS)) {
        return separator;
      }
    }
    Guess rare = best(List.of(':', ' '), start, headerScore);
    return rare.score() > Math.max(1, usual.score()) ? rare.separator() : usual.separator();
  }

  /**
   * Between equal headers, fitting rows decide: a single column of decimal commas is not
   * comma-separated.
   */
  private static Guess best(
      List<Character> separators, String start, ToIntFunction<Row> headerScore) throws IOException {
    List<Guess> guesses = new ArrayList<>();
    for (char separator : separators) {
      try (Table trial =
          new Table(
              new Trial(new TextRows("", new StringReader(start), separator, start)),
              TableFormat.CSV,
              separator,
              headerScore)) {
        guesses.add(
            new Guess(
                separator,
                trial.score(),
                trial.width(),
                trial.sample().stream().allMatch(row -> row.filledWidth() <= trial.width())));
      }
    }
    return Collections.max(
        guesses,
        Comparator.comparingInt(Guess::score)
            .thenComparingInt(Guess::width)
            .thenComparing(Guess::rowsFit));
  }

  private record Guess(char separator, int score, int width, boolean rowsFit) {}

  @Override
  public @Nullable Row next() throws IOException {
    try {
      if (!records.hasNext()) {
        return null;
      }
      CsvRecord record = records.next();
      line = record.getStartingLineNumber();
      // FastCSV looks at its own limit only when it has to grow.
      if (record.getFieldCount() > TableLimits.COLUMNS) {
        throw InvalidInputException.of(
            source, "table.long-line", line, TableLimits.LINE, TableLimits.COLUMNS);
      }
      return new Row(line, record.getFields(), null);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (CsvParseException e) {
      // FastCSV tells its faults apart only by their words, and wraps what the stream throws.
      if (!(e.getCause() instanceof CsvParseException)
          && e.getCause() instanceof RuntimeException own) {
        throw own;
      }
      boolean quote = (e.getMessage() + e.getCause()).contains("after closing quote");
      throw quote
          ? InvalidInputException.of(source, "table.stray-quote", line + 1)
          : InvalidInputException.of(
              source, "table.long-line", line + 1, TableLimits.LINE, TableLimits.COLUMNS);
    }
  }

  @Override
  public void close() throws IOException {
    records.close();
  }

  /**
   * The first rows only, ending where the wrong separator or the cut-off start makes them
   * unreadable.
   */
  private static final class Trial implements Rows {
    private final Rows rows;
    private int left = 2 * TableLimits.ROWS_ABOVE_HEADER;

    Trial(Rows rows) {
      this.rows = rows;
    }

    @Override
    public @Nullable Row next() throws IOException {
      try {
        return left-- > 0 ? rows.next() : null;
      } catch (InvalidInputException e) {
        return null;
      }
    }

    @Override
    public void close() throws IOException {
      rows.close();
    }
  }
}
