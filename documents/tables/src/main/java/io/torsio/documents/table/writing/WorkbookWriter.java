package io.torsio.documents.table.writing;

import io.torsio.documents.table.Row;
import io.torsio.documents.table.TableLimits;
import io.torsio.documents.table.TableWriter;
import io.torsio.message.InvalidInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a workbook of one sheet with a frozen header, holding only a block of rows at a time. */
final class WorkbookWriter implements TableWriter {
  private static final int BLOCK = 200;
  private static final int LONGEST_CELL = 32_767;
  private static final int NARROWEST = 8;
  private static final int WIDEST = 70;

  private final Workbook workbook;
  private final Worksheet sheet;
  private final int[] widths;
  private int rows;

  WorkbookWriter(OutputStream out, List<String> header) throws IOException {
    workbook = new Workbook(out, "Torsio", "1.0");
    workbook.setCompressionLevel(1);
    sheet = workbook.newWorksheet("Torsio");
    widths = new int[header.size()];
    sheet.freezePane(0, 1);
    sheet.range(0, 0, 0, header.size() - 1).style().bold().fillColor("DCE6EE").set();
    write(header);
  }

  @Override
  public void write(List<?> cells) throws IOException {
    if (rows == TableLimits.WORKSHEET_ROWS) {
      throw InvalidInputException.of("format", "table.too-many-rows", TableLimits.WORKSHEET_ROWS);
    }
    for (int column = 0; column < cells.size(); column++) {
      put(column, cells.get(column));
      if (rows < BLOCK) {
        widths[column] = Math.max(widths[column], Row.asText(cells.get(column)).length());
      }
    }
    if (++rows % BLOCK == 0) {
      flush();
    }
  }

  @Override
  public void finish() throws IOException {
    flush();
    workbook.finish();
  }

  /** Widths go before the first row in the file, so the first block decides them. */
  private void flush() throws IOException {
    for (int column = 0; rows <= BLOCK && column < widths.length; column++) {
      sheet.width(column, Math.min(WIDEST, Math.max(NARROWEST, widths[column] * 1.1 + 2)));
    }
    sheet.flush();
  }

  /** Strings are inline: never formulas, and not collected in memory as shared ones are. */
  private void put(int column, Object cell) {
    if (cell instanceof Row.Struck struck) {
      put(column, struck.value());
      sheet.style(rows, column).strikethrough().set();
    } else if (cell instanceof Double number && Double.isFinite(number)) {
      sheet.value(rows, column, number);
    } else if (cell instanceof Boolean yes) {
      sheet.value(rows, column, yes);
    } else if (!cell.equals("")) {
      String text = cell.toString();
      if (text.length() > LONGEST_CELL) {
        throw InvalidInputException.of("format", "table.long-cell", rows + 1, LONGEST_CELL);
      }
      sheet.inlineString(rows, column, text);
    }
    if (cell instanceof Marked marked) {
      String fill =
          switch (marked.tone()) {
            case GOOD -> "C6EFCE";
            case DOUBTFUL -> "FFEB9C";
            case BAD -> "FFC7CE";
          };
      sheet.style(rows, column).fillColor(fill).set();
    }
  }
}
