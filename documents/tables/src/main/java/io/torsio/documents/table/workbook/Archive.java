package io.torsio.documents.table.workbook;

import io.torsio.documents.table.Book;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.TableLimits;
import io.torsio.files.ScratchFile;
import io.torsio.message.InvalidInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** A workbook's zip file, whose parts are XML. No entity or other file is ever resolved. */
public final class Archive implements Closeable {
  private static final int LONGEST_REFERENCE = 20;

  /** What all open workbooks may hold together, so that requests at once leave the server alive. */
  private static final long SHARED_BYTES =
      Math.max((long) TableLimits.HELD_MIB << 20, Runtime.getRuntime().maxMemory() / 2);

  private static final AtomicLong HELD_BY_ALL = new AtomicLong();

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
  public static Book open(String source, InputStream in) throws IOException {
    ScratchFile copy = ScratchFile.copyOf(in);
    Closeable held = copy;
    try {
      Archive archive = new Archive(source, copy);
      held = archive;
      archive.checkSize();
      Book book =
          archive.find("content\\.xml").isPresent()
              ? new OpenDocument(archive)
              : new ExcelWorkbook(archive);
      if (book.sheets().isEmpty()) {
        throw new IOException("no sheet");
      }
      return book;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      held.close();
      throw refusal(source, e);
    }
  }

  /**
   * Refuses a workbook that would unpack to too much: first by the sizes that the archive states,
   * which is instant; then by unpacking, since they may lie.
   */
  private void checkSize() throws IOException {
    if (zip.size() > TableLimits.PARTS) {
      throw tooIntricate();
    }
    List<? extends ZipEntry> entries = Collections.list(zip.entries());
    long total = 0;
    for (ZipEntry entry : entries) {
      total += entry.getSize();
      boolean heldInMemory =
          entry.getName().endsWith(".xml")
              && !entry.getName().contains("worksheets/")
              && !entry.getName().contains("calcChain")
              && !entry.getName().equals("content.xml");
      if (entry.getSize() < 0
          || total > (long) TableLimits.WORKBOOK_MIB << 20
          || (heldInMemory && entry.getSize() > TableLimits.WORKBOOK_PART_MIB << 20)) {
        throw tooLarge();
      }
    }
    byte[] buffer = new byte[1 << 16];
    for (ZipEntry entry : entries) {
      try (InputStream in = zip.getInputStream(entry)) {
        long size = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          size += count;
          if (size > entry.getSize()) {
            throw tooLarge();
          }
        }
      }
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
    return new Xml(this, bytes(part));
  }

  /** Counts what stays in memory while the workbook is open: objects of that size, and texts. */
  void hold(int bytes, String... texts) {
    long more = bytes;
    for (String text : texts) {
      more += 48 + (text.chars().allMatch(c -> c < 256) ? 1L : 2L) * text.length();
    }
    heldBytes += more;
    long byAll = HELD_BY_ALL.addAndGet(more);
    if (heldBytes > (long) TableLimits.HELD_MIB << 20) {
      throw tooLarge();
    }
    if (byAll > SHARED_BYTES) {
      throw InvalidInputException.Kind.TOO_LARGE.of(source, "table.workbooks-at-once");
    }
  }

  /** Counts one more sheet beside so many. */
  void holdSheet(int others, String name) {
    if (others >= TableLimits.PARTS) {
      throw tooIntricate();
    }
    hold(0, name);
  }

  <T> T read(Reading<T> reading) {
    try {
      return reading.run();
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw refusal(source, e);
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
      throw TableLimits.tooLong(source, row);
    }
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, cell);
    return length;
  }

  InvalidInputException tooIntricate() {
    return InvalidInputException.Kind.UNREADABLE.of(
        source, "table.intricate-workbook", TableLimits.PARTS, TableLimits.DEEPEST);
  }

  InvalidInputException tooLarge() {
    return InvalidInputException.Kind.TOO_LARGE.of(
        source, "table.large-workbook", TableLimits.WORKBOOK_MIB, TableLimits.WORKBOOK_PART_MIB);
  }

  private static InvalidInputException refusal(String source, Exception cause) {
    return cause instanceof InvalidInputException refusal
        ? refusal
        : InvalidInputException.Kind.UNREADABLE.of(source, "table.not-a-workbook");
  }

  @Override
  public void close() throws IOException {
    HELD_BY_ALL.addAndGet(-heldBytes);
    heldBytes = 0;
    try (copy) {
      zip.close();
    }
  }
}
