package io.torsio.documents.table;

import io.torsio.files.ScratchFile;
import io.torsio.message.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an XLSX workbook. */
final class WorkbookRows implements Rows {
  private final String source;
  private final ScratchFile copy;
  private final WorkbookCells cells = new WorkbookCells();
  private @Nullable ReadableWorkbook workbook;
  private Stream<org.dhatim.fastexcel.reader.Row> stream = Stream.empty();
  private Iterator<org.dhatim.fastexcel.reader.Row> rows = Collections.emptyIterator();
  private long number;
  private boolean severalSheets;
  private String sheetName = "";
  private MergedCells merged = new MergedCells();

  private WorkbookRows(String source, ScratchFile copy) {
    this.source = source;
    this.copy = copy;
  }

  /** fastexcel holds a whole stream in memory but reads a file in place, hence the copy. */
  static Table open(
      String source, InputStream in, @Nullable String sheet, ToIntFunction<Row> headerScore)
      throws IOException {
    WorkbookRows rows = new WorkbookRows(source, ScratchFile.copyOf(in));
    try {
      return rows.choose(sheet, headerScore);
    } catch (IOException | RuntimeException e) {
      rows.close();
      throw e instanceof InvalidInputException refusal ? refusal : rows.damaged();
    }
  }

  /**
   * The first sheet with a real header; a cover sheet that happens to name one field does not
   * count.
   */
  private Table choose(@Nullable String name, ToIntFunction<Row> headerScore) throws IOException {
    WorkbookSize.check(source, copy.path());
    workbook = new ReadableWorkbook(copy.path().toFile(), new ReadingOptions(true, true));
    List<Sheet> sheets = workbook.getSheets().toList();
    severalSheets = sheets.size() > 1;
    List<Sheet> eligible =
        sheets.stream()
            .filter(
                sheet ->
                    name == null
                        ? sheet.getVisibility() == SheetVisibility.VISIBLE
                        : sheet.getName().equalsIgnoreCase(name))
            .toList();
    if (eligible.isEmpty()) {
      throw name == null
          ? damaged()
          : InvalidInputException.of(
              "sheet", "input.choice", name, sheets.stream().map(Sheet::getName).toList());
    }
    Sheet fallback = eligible.get(0);
    int highest = -1;
    for (Sheet sheet : eligible) {
      Table table = read(sheet, headerScore);
      if (table.score() > 1) {
        return table;
      }
      if (table.score() > highest) {
        highest = table.score();
        fallback = sheet;
      }
    }
    return read(fallback, headerScore);
  }

  private Table read(Sheet sheet, ToIntFunction<Row> headerScore) throws IOException {
    stream.close();
    stream = sheet.openStream();
    rows = stream.iterator();
    number = 0;
    sheetName = sheet.getName();
    merged = MergedCells.of(copy.path(), sheet.getId());
    return new Table(this, TableFormat.XLSX, ',', headerScore);
  }

  @Override
  public MergedCells mergedCells() {
    return merged;
  }

  @Override
  public Optional<String> sheet() {
    return severalSheets ? Optional.of(sheetName) : Optional.empty();
  }

  @Override
  public @Nullable Row next() {
    List<Object> values = new ArrayList<>();
    try {
      if (!rows.hasNext()) {
        return null;
      }
      org.dhatim.fastexcel.reader.Row row = rows.next();
      number = Math.max(number + 1, row.getRowNum());
      for (Cell cell : row) {
        values.add(cell == null ? "" : cells.valueOf(cell));
      }
    } catch (RuntimeException e) {
      // fastexcel lets through whatever its XML and number parsers throw.
      throw damaged();
    }
    Row row = new Row(number, values, null);
    int width = row.filledWidth();
    if (width > TableLimits.COLUMNS
        || values.stream().mapToInt(value -> value instanceof String text ? text.length() : 0).sum()
            > TableLimits.LINE) {
      throw InvalidInputException.of(
          source, "table.long-line", number, TableLimits.LINE, TableLimits.COLUMNS);
    }
    return width == values.size()
        ? row
        : new Row(number, List.copyOf(values.subList(0, width)), null);
  }

  @Override
  public void close() throws IOException {
    try (copy) {
      stream.close();
      if (workbook != null) {
        workbook.close();
      }
    }
  }

  private InvalidInputException damaged() {
    return InvalidInputException.of(source, "table.not-a-workbook");
  }
}
