package io.torsio.documents.table;

import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file of any format as one or more grids. Not thread-safe. */
public abstract class Book implements Closeable {

  private final String source;
  private final TableFormat format;
  private final char separator;
  private final List<Finding> warnings;
  private final Closeable file;
  private @Nullable Rows open;

  /** The one sheet of a text has no name. */
  public record Sheet(String name, boolean hidden) {}

  protected Book(
      String source, TableFormat format, char separator, List<Finding> warnings, Closeable file) {
    this.file = file;
    this.source = source;
    this.format = format;
    this.separator = separator;
    this.warnings = warnings;
  }

  /** What faults call the file. */
  public String source() {
    return source;
  }

  /** Any workbook counts as XLSX. */
  public TableFormat format() {
    return format;
  }

  /** A comma for a format that has none. */
  public char separator() {
    return separator;
  }

  /** About an encoding that was guessed. */
  public List<Finding> warnings() {
    return warnings;
  }

  /** The texts of a workbook's comments and text boxes, by their cells or else by a number. */
  public Map<String, String> comments() {
    return Map.of();
  }

  public abstract List<Sheet> sheets();

  /**
   * The sheet with that name, or else those that are not hidden.
   *
   * @throws InvalidInputException if there is no such sheet
   */
  public List<Sheet> sheets(@Nullable String name) {
    List<Sheet> found =
        sheets().stream()
            .filter(sheet -> name == null ? !sheet.hidden : sheet.name.equalsIgnoreCase(name))
            .toList();
    if (name != null && found.isEmpty()) {
      throw format == TableFormat.XLSX
          ? InvalidInputException.of(
              "sheet", "input.choice", name, sheets().stream().map(Sheet::name).toList())
          : InvalidInputException.of("sheet", "table.no-sheets", name);
    }
    return found.isEmpty() ? sheets() : found;
  }

  /** The names of the other sheets, up to a limit. */
  public List<String> sheetsBeside(Sheet read) {
    return sheets().stream()
        .filter(sheet -> !sheet.equals(read))
        .map(Sheet::name)
        .limit(TableLimits.SHEETS)
        .toList();
  }

  /** Starts on a sheet, which ends the one before. Only a workbook's can be read again. */
  public Grid read(Sheet sheet) throws IOException {
    if (open != null) {
      open.close();
    }
    open = rows(sheet);
    return new Grid(open, format, separator);
  }

  /** From the sheet's first row. */
  protected abstract Rows rows(Sheet sheet) throws IOException;

  @Override
  public void close() throws IOException {
    try (file) {
      if (open != null) {
        open.close();
      }
    }
  }
}
