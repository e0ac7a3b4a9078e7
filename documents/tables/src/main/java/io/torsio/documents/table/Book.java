package io.torsio.documents.table;

import io.torsio.files.InputFile;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file of any format, told by its content, as one or more grids. Not thread-safe. */
public final class Book implements Closeable {
  /** An object, perhaps after a comment, which then is one bad row. */
  private static final Pattern JSON_LINES = Pattern.compile("\\s*+((//|#|```).*+\\s*+)?\\{");

  private final SheetSource source;
  private final TableFormat format;
  private final char separator;
  private final List<Finding> warnings;
  private @Nullable Rows open;

  /** The one sheet of a text has no name. */
  public record Sheet(String name, boolean hidden) {}

  private Book(SheetSource source, TableFormat format, char separator, List<Finding> warnings) {
    this.source = source;
    this.format = format;
    this.separator = separator;
    this.warnings = warnings;
  }

  /**
   * Opens a file.
   *
   * @throws InvalidInputException if it is no table, or is past a limit
   */
  public static Book open(InputFile file) throws IOException {
    InputStream in = new BufferedInputStream(file.open());
    try {
      return detect(file, in);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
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
    return source.comments();
  }

  public List<Sheet> sheets() {
    return source.list();
  }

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

  /** Starts on a sheet, which ends the one before. Only a workbook's can be read again. */
  public Grid read(Sheet sheet) throws IOException {
    if (open != null) {
      open.close();
    }
    open = source.rows(sheet);
    return new Grid(open, format, separator);
  }

  @Override
  public void close() throws IOException {
    try (source) {
      if (open != null) {
        open.close();
      }
    }
  }

  private static Book detect(InputFile file, InputStream in) throws IOException {
    in.mark(TextRows.PEEK);
    byte[] head = in.readNBytes(TextRows.PEEK);
    in.reset();
    String magic = new String(head, 0, Math.min(4, head.length), StandardCharsets.ISO_8859_1);
    if (magic.equals("PK\3\4")) {
      try (in) {
        return new Book(Archive.open(file.name(), in), TableFormat.XLSX, ',', List.of());
      }
    }
    if (magic.equals("\u00D0\u00CF\u0011\u00E0")) {
      throw InvalidInputException.Kind.UNREADABLE.of(file.name(), "table.old-excel");
    }
    Optional<Charset> guessed = file.charset() == null ? CodePages.guess(head) : Optional.empty();
    List<Finding> warnings =
        guessed
            .map(
                charset ->
                    List.of(Finding.of("encoding", "table.guessed-encoding", charset.name())))
            .orElse(List.of());
    BufferedReader text =
        new BufferedReader(
            file.inEncoding(
                    guessed
                        .filter(charset -> !charset.equals(CodePages.WESTERN))
                        .map(Charset::name)
                        .orElse(null))
                .decode(in));
    String start = TextRows.peek(text);
    if (magic.equals("%PDF") || start.indexOf('\0') >= 0) {
      throw InvalidInputException.Kind.UNREADABLE.of(file.name(), "table.not-text");
    }
    if (start.stripLeading().matches("(?s)\\[\\s*\\{.*")) {
      throw InvalidInputException.Kind.UNREADABLE.of(file.name(), "table.json-array");
    }
    if (JSON_LINES.matcher(start).lookingAt()) {
      try (text) {
        return new Book(
            SheetSource.of(JsonLinesRows.open(file.name(), text)),
            TableFormat.JSONL,
            ',',
            warnings);
      }
    }
    char separator = Separators.of(start, text);
    return new Book(
        SheetSource.of(new TextRows(file.name(), text, separator, start)),
        TableFormat.CSV,
        separator,
        warnings);
  }
}
