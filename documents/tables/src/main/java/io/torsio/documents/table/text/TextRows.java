package io.torsio.documents.table.text;

import de.siegmar.fastcsv.reader.CloseableIterator;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.Rows;
import io.torsio.documents.table.TableLimits;
import io.torsio.message.InvalidInputException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of separated text. */
final class TextRows implements Rows {

  private final String source;
  private final CloseableIterator<CsvRecord> records;
  private long line;

  TextRows(String source, Reader text, char separator, String start) {
    this.source = source;
    // The parser that allows padding around quotes is the slower one, so it is used only where
    // needed.
    String parting = Pattern.quote(String.valueOf(separator));
    Pattern padding = Pattern.compile(parting + " +\"|\" +(" + parting + "|$)", Pattern.MULTILINE);
    boolean padded = separator != ' ' && padding.matcher(start).find();
    records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .quoteCharacter(quotesAreText(start, parting) ? '\0' : '"')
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

  /**
   * Some programs never quote a cell. Their files show it by text after a closing quote, and by no
   * cell that is quoted whole.
   */
  private static boolean quotesAreText(String start, String parting) {
    String opening = "(?m)(?:^|" + parting + ") *+\"";
    return start.indexOf('"') >= 0
        && Pattern.compile(opening + "[^\"\r\n]*+\"(?!\"| *+(?:" + parting + "|$|[,;|\t] *\"))")
            .matcher(start)
            .find()
        && !Pattern.compile(opening + "[^\"]*+(?:\"\"[^\"]*+)*+\" *+(?:" + parting + "|$)")
            .matcher(start)
            .find();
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
        throw TableLimits.tooLong(source, line);
      }
      return new Row(line, new ArrayList<>(record.getFields()), null);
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
          : TableLimits.tooLong(source, line + 1);
    }
  }

  @Override
  public void close() throws IOException {
    records.close();
  }
}
