package io.torsio.documents.table;

import io.torsio.files.ScratchFile;
import io.torsio.message.InvalidInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** A workbook's zip file, whose parts are XML. No entity or other file is ever resolved. */
final class Archive implements Closeable {
  private static final int LONGEST_REFERENCE = 20;

  private final String source;
  private final ScratchFile copy;
  private final ZipFile zip;
  private long heldBytes;

  /** Reads a part, and may fail in any way that a damaged file can make it. */
  interface Reading<T> {
    T run() throws IOException, XMLStreamException;
  }

  private Archive(String source, ScratchFile copy) throws IOException {
    this.source = source;
    this.copy = copy;
    zip = new ZipFile(copy.path().toFile());
  }

  /** A zip file is read in place, hence the copy. */
  static SheetSource open(String source, InputStream in) throws IOException {
    ScratchFile copy = ScratchFile.copyOf(in);
    Closeable held = copy;
    try {
      WorkbookSize.check(source, copy.path());
      Archive archive = new Archive(source, copy);
      held = archive;
      SheetSource sheets =
          archive.read(
              () ->
                  archive.find("content\\.xml").isPresent()
                      ? new OpenDocument(archive)
                      : new ExcelWorkbook(archive));
      if (sheets.list().isEmpty()) {
        throw new IOException("no sheet");
      }
      return sheets;
    } catch (IOException | RuntimeException e) {
      held.close();
      throw e instanceof InvalidInputException refusal
          ? refusal
          : InvalidInputException.Kind.UNREADABLE.of(source, "table.not-a-workbook");
    }
  }

  String source() {
    return source;
  }

  /** The first part whose name matches, in any case. */
  Optional<String> find(String pattern) {
    return findAll(pattern).stream().findFirst();
  }

  private List<String> findAll(String pattern) {
    return zip.stream()
        .map(ZipEntry::getName)
        .filter(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).asMatchPredicate())
        .toList();
  }

  /** The texts of these elements in these parts. */
  Map<String, String> comments(String parts, Set<String> elements) {
    return read(
        () -> {
          Map<String, String> comments = new LinkedHashMap<>();
          for (String part : findAll(parts)) {
            try (Xml xml = xml(part)) {
              while (comments.size() < TableLimits.COMMENT && xml.next()) {
                if (elements.contains(xml.name())) {
                  String cell = xml.attribute("ref");
                  comments.put(
                      cell.isEmpty()
                              || cell.length() > LONGEST_REFERENCE
                              || comments.containsKey(cell)
                          ? "#" + (comments.size() + 1)
                          : cell,
                      xml.allText());
                }
              }
            }
          }
          return comments;
        });
  }

  InputStream bytes(String part) throws IOException {
    return zip.getInputStream(zip.getEntry(part));
  }

  Xml xml(String part) throws IOException, XMLStreamException {
    return new Xml(source, bytes(part));
  }

  /** Counts what stays in memory while the workbook is open: objects of that size, and texts. */
  void hold(int bytes, String... texts) {
    heldBytes += bytes;
    for (String text : texts) {
      heldBytes += 48 + (text.chars().allMatch(c -> c < 256) ? 1L : 2L) * text.length();
    }
    if (heldBytes > (long) TableLimits.HELD_MIB << 20) {
      throw WorkbookSize.tooLarge(source);
    }
  }

  /** Counts one more sheet beside so many. */
  void holdSheet(int others, String name) {
    if (others >= TableLimits.PARTS) {
      throw WorkbookSize.tooIntricate(source);
    }
    hold(0, name);
  }

  <T> T read(Reading<T> reading) {
    try {
      return reading.run();
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw e instanceof InvalidInputException refusal
          ? refusal
          : InvalidInputException.Kind.UNREADABLE.of(source, "table.not-a-workbook");
    }
  }

  /**
   * Puts a filled cell into a row, within the limits.
   *
   * @param characters those of the row so far
   * @return those with the cell
   */
  int put(List<Object> cells, int column, Object cell, int characters, long row) {
    if (cell.equals("")) {
      return characters;
    }
    int length = characters + Row.lengthOf(cell);
    if (column >= TableLimits.COLUMNS || length > TableLimits.LINE) {
      throw tooLong(row);
    }
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, cell);
    return length;
  }

  Row row(long number, List<Object> cells, boolean hidden, boolean sums) {
    return new Row(
        number,
        cells,
        null,
        hidden || sums ? new Row.Marks(hidden, sums, Set.of(), Set.of()) : Row.Marks.NONE);
  }

  InvalidInputException tooLong(long row) {
    return InvalidInputException.Kind.UNREADABLE.of(
        source, "table.long-line", row, TableLimits.LINE, TableLimits.COLUMNS);
  }

  @Override
  public void close() throws IOException {
    try (copy) {
      zip.close();
    }
  }
}
