package io.torsio.documents.table.workbook;

import io.torsio.documents.table.Row;
import io.torsio.documents.table.Rows;
import io.torsio.documents.table.TableLimits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an XLSX workbook. */
final class ExcelRows implements Rows {
  private static final Pattern MERGE =
      Pattern.compile("mergeCell ref=[\"']([A-Z]{1,3})([0-9]{1,7}):([A-Z]{1,3})([0-9]{1,7})[\"']");
  private static final int LONGEST_MERGE = 64;

  private final ExcelWorkbook workbook;
  private final Archive archive;
  private final MergedCells merged;
  private final Xml xml;
  private final Set<Integer> hiddenColumns = new HashSet<>();
  private long number;
  private boolean sums;

  ExcelRows(ExcelWorkbook workbook, Archive archive, String part)
      throws IOException, XMLStreamException {
    this.workbook = workbook;
    this.archive = archive;
    merged = new MergedCells(archive.source());
    findMerges(part);
    xml = archive.xml(part);
  }

  @Override
  public @Nullable Row next() {
    return archive.read(this::advance) ? archive.read(() -> merged.fill(row())) : null;
  }

  @Override
  public Set<Integer> hiddenColumns() {
    return hiddenColumns;
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }

  /** To the start of the next row. */
  private boolean advance() throws XMLStreamException {
    while (xml.next()) {
      if (xml.name().equals("col") && xml.yes("hidden")) {
        int end = Math.min(xml.number("max", 0), TableLimits.COLUMNS);
        IntStream.range(Math.max(0, xml.number("min", 1) - 1), end).forEach(hiddenColumns::add);
      } else if (xml.name().equals("row")) {
        return true;
      }
    }
    return false;
  }

  private Row row() throws XMLStreamException {
    number = Math.max(number + 1, xml.number("r", 0));
    boolean hidden = xml.yes("hidden");
    sums = false;
    List<Object> cells = new ArrayList<>();
    int column = -1;
    int characters = 0;
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      if (xml.name().equals("c")) {
        column = xml.attribute("r").isEmpty() ? column + 1 : column(xml.attribute("r"));
        characters = archive.put(cells, column, cell(column), characters, number);
      }
    }
    return new Row(number, cells, null, new Row.Marks(hidden, sums, Set.of(), Set.of()));
  }

  private Object cell(int column) throws XMLStreamException {
    String type = xml.attribute("t");
    int style = xml.number("s", 0);
    String formula = null;
    Object value = null;
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      switch (xml.name()) {
        case "f" -> formula = xml.text();
        case "v" -> value = value(type, xml.text());
        case "is" -> value = ExcelWorkbook.text(xml);
        default -> xml.skip();
      }
    }
    sums |= formula != null && Sums.in(formula, column);
    // An empty result and no result look alike, but only a formula that gives text can have the
    // first.
    if (formula != null
        && (value == null
            || (workbook.awaitsCalculation() && value.equals(0.0))
            || (value.equals("") && !type.equals("str") && !formula.contains("\"\"")))) {
      return ShownNumber.uncalculated(formula);
    }
    return value == null ? "" : workbook.show(value, style);
  }

  private Object value(String type, String text) {
    if (text.isEmpty()) {
      return text;
    }
    return switch (type) {
      case "s" -> workbook.sharedText(Integer.parseInt(text.strip()));
      case "b" -> text.equals("1") || text.equals("true");
      case "", "n" -> ShownNumber.stored(text.strip());
      case "d" -> Dates.of(text);
      case "e" -> ShownNumber.error(text);
      default -> text;
    };
  }

  /**
   * A sheet lists its merges after its rows, so they are looked for first, without parsing those.
   */
  private void findMerges(String part) throws IOException {
    try (InputStream in = archive.bytes(part)) {
      String text = "";
      for (byte[] bytes = in.readNBytes(1 << 16);
          bytes.length > 0;
          bytes = in.readNBytes(1 << 16)) {
        String overlap = text.substring(Math.max(0, text.length() - LONGEST_MERGE));
        text = overlap + new String(bytes, StandardCharsets.ISO_8859_1);
        Matcher merge = MERGE.matcher(text);
        boolean any = text.contains("mergeCell ");
        while (any && merge.find()) {
          if (merge.end() > overlap.length()) {
            merged.add(
                Integer.parseInt(merge.group(2)),
                column(merge.group(1)),
                Integer.parseInt(merge.group(4)),
                column(merge.group(3)));
          }
        }
      }
    }
  }

  private static int column(String reference) {
    int column = 0;
    for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
      column = 26 * column + reference.charAt(i) - 'A' + 1;
    }
    return column - 1;
  }
}
