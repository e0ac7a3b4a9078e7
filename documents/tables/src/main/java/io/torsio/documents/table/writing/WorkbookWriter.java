package io.torsio.documents.table.writing;

import io.torsio.documents.table.Row;
import io.torsio.documents.table.TableLimits;
import io.torsio.documents.table.TableWriter;
import io.torsio.files.ScratchFile;
import io.torsio.message.InvalidInputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a workbook of one sheet with a frozen header, holding only a block of rows at a time. */
final class WorkbookWriter implements TableWriter {
  private static final int BLOCK = 200;
  private static final int LONGEST_CELL = 32_767;
  private static final int LONGEST_LIST = 255;
  private static final int NARROWEST = 8;
  private static final int WIDEST = 70;

  /** A reader would take it for the code of a character. */
  private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x[0-9A-Fa-f]{4}_)");

  private final OutputStream out;
  private final ScratchFile draft;
  private final OutputStream toDraft;
  private final Workbook workbook;
  private final Worksheet sheet;
  private final int[] widths;
  private int rows;

  WorkbookWriter(OutputStream out, List<String> header) throws IOException {
    this.out = out;
    draft = ScratchFile.create();
    toDraft = new BufferedOutputStream(draft.output(), 1 << 16);
    workbook = new Workbook(toDraft, "Torsio", "1.0");
    workbook.setCompressionLevel(1);
    sheet = workbook.newWorksheet("Torsio");
    widths = new int[header.size()];
    sheet.freezePane(0, 1);
    sheet.range(0, 0, 0, header.size() - 1).style().bold().fillColor("DCE6EE").set();
    try {
      write(header);
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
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
    toDraft.close();
    SheetRange.state(draft.path(), "A1:" + Row.letters(widths.length - 1) + rows, out);
  }

  /**
   * Other text may still be typed, since a field knows more names than it offers. A list that a
   * workbook cannot hold is left out.
   */
  @Override
  public void offer(int column, List<String> choices) {
    String list = String.join(",", choices);
    if (!list.isEmpty()
        && list.length() <= LONGEST_LIST
        && choices.stream().allMatch(choice -> choice.matches("[^,\"<>&]+"))) {
      sheet
          .range(1, column, TableLimits.WORKSHEET_ROWS - 1, column)
          .validateWithListByFormula('"' + list + '"')
          .allowBlank(true)
          .showErrorMessage(false);
    }
  }

  @Override
  public void close() throws IOException {
    try (draft) {
      toDraft.close();
    }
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
    } else if (cell instanceof Row.Dated dated && dated.days() >= 0) {
      sheet.value(rows, column, dated.days());
      String format =
          !dated.shown().contains("-")
              ? "[hh]:mm:ss"
              : dated.shown().contains("T") ? "yyyy-mm-dd hh:mm:ss" : "yyyy-mm-dd";
      sheet.style(rows, column).format(format).set();
    } else if (cell instanceof Boolean yes) {
      sheet.value(rows, column, yes);
    } else if (!cell.equals("")) {
      String text = cell.toString();
      if (text.length() > LONGEST_CELL) {
        throw InvalidInputException.of("format", "table.long-cell", rows + 1, LONGEST_CELL);
      }
      sheet.inlineString(
          rows,
          column,
          text.contains("_x") ? LIKE_AN_ESCAPE.matcher(text).replaceAll("_x005F_") : text);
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
