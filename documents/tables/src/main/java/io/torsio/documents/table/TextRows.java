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
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of separated text. */
final class TextRows implements Rows {
  static final int PEEK = 1 << 17;

  private final String source;
  private final CloseableIterator<CsvRecord> records;
  private long line;

  TextRows(String source, Reader text, char separator, String start) {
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
        throw InvalidInputException.Kind.UNREADABLE.of(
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
          ? InvalidInputException.Kind.UNREADABLE.of(source, "table.stray-quote", line + 1)
          : InvalidInputException.Kind.UNREADABLE.of(
              source, "table.long-line", line + 1, TableLimits.LINE, TableLimits.COLUMNS);
    }
  }

  @Override
  public void close() throws IOException {
    records.close();
  }
}
