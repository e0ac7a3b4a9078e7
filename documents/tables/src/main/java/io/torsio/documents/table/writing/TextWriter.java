package io.torsio.documents.table.writing;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.TableWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Writes separated text in UTF-8. */
final class TextWriter implements TableWriter {
  /**
   * What starts with a sign and is yet no formula: a number, perhaps with a short unit, or a lone
   * dash.
   */
  private static final Pattern HARMLESS =
      Pattern.compile("\\s*(-+|[-+][0-9][0-9.,' ]*([eE][-+]?[0-9]+)? ?(°[CF]?|mm|in|%)?)\\s*");

  private final CsvWriter csv;
  private final char decimalMark;

  TextWriter(OutputStream out, Dialect dialect, List<String> header) throws IOException {
    if (dialect.forExcel()) {
      out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
    }
    // FastCSV would quote a first cell that starts with its comment sign, and must not share it
    // with the separator.
    csv =
        CsvWriter.builder()
            .fieldSeparator(dialect.separator())
            .commentCharacter('\0')
            .lineDelimiter(dialect.forExcel() ? LineDelimiter.CRLF : LineDelimiter.LF)
            .build(out, StandardCharsets.UTF_8);
    decimalMark = dialect.decimalMark();
    write(header);
  }

  @Override
  public void write(List<?> cells) {
    String[] texts = new String[cells.size()];
    for (int i = 0; i < texts.length; i++) {
      Object cell = cells.get(i);
      texts[i] =
          cell instanceof Number
              ? Row.asText(cell).replace('.', decimalMark)
              : inert(cell.toString());
    }
    csv.writeRecord(texts);
  }

  @Override
  public void finish() throws IOException {
    csv.flush();
  }

  /** An apostrophe keeps a spreadsheet from running the text as a formula. */
  private static String inert(String text) {
    String trimmed = text.trim();
    char c = trimmed.isEmpty() ? ' ' : trimmed.charAt(0);
    boolean formula =
        c == '=' || c == '@' || ((c == '-' || c == '+') && !HARMLESS.matcher(text).matches());
    return formula ? "'" + text : text;
  }
}
