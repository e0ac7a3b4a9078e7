package io.torsio.documents.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * Gives the value of a cell that is merged over several rows to each of them. A workbook has it in
 * the first row only, and fastexcel does not tell of merges, so they are read from the sheet's XML.
 */
final class MergedCells {
  private static final Pattern MERGE =
      Pattern.compile("mergeCell ref=\"([A-Z]{1,3}[0-9]{1,7}:[A-Z]{1,3}[0-9]{1,7})\"");
  private static final int LONGEST_MERGE = 64;

  /** By the number of the first row, then by column: the number of the last row. */
  private final Map<Long, Map<Integer, Long>> merges = new HashMap<>();

  private final Map<Integer, Span> open = new HashMap<>();

  private record Span(Object value, long lastRow) {}

  /** Those of the sheet with that relationship id. */
  static MergedCells of(Path workbook, String sheetId) throws IOException {
    MergedCells cells = new MergedCells();
    try (ZipFile zip = new ZipFile(workbook.toFile())) {
      ZipEntry sheet = entryOf(zip, sheetId);
      try (InputStream in = zip.getInputStream(sheet)) {
        String text = "";
        for (byte[] bytes = in.readNBytes(1 << 16);
            bytes.length > 0;
            bytes = in.readNBytes(1 << 16)) {
          text =
              text.substring(Math.max(0, text.length() - LONGEST_MERGE))
                  + new String(bytes, StandardCharsets.ISO_8859_1);
          if (text.contains("mergeCell ")) {
            MERGE
                .matcher(text)
                .results()
                .forEach(merge -> cells.add(CellRangeAddress.valueOf(merge.group(1))));
          }
        }
      }
    }
    return cells;
  }

  /** The row with the values that reach down into it. Rows must come in order. */
  Row fill(Row row) {
    if (merges.isEmpty()) {
      return row;
    }
    merges
        .getOrDefault(row.number(), Map.of())
        .forEach((column, last) -> open.put(column, new Span(row.cell(column), last)));
    open.values().removeIf(span -> span.lastRow() < row.number() || span.value().equals(""));
    List<Object> cells = new ArrayList<>(row.cells());
    open.forEach(
        (column, span) -> {
          while (cells.size() <= column) {
            cells.add("");
          }
          cells.set(column, span.value());
        });
    return new Row(row.number(), cells, row.fault());
  }

  private void add(CellRangeAddress range) {
    if (range.getLastRow() > range.getFirstRow()) {
      merges
          .computeIfAbsent(range.getFirstRow() + 1L, row -> new HashMap<>())
          .put(range.getFirstColumn(), range.getLastRow() + 1L);
    }
  }

  private static ZipEntry entryOf(ZipFile zip, String sheetId) throws IOException {
    ZipEntry relations =
        zip.stream()
            .filter(entry -> entry.getName().matches("(?i).*workbook[^/]*\\.rels"))
            .findFirst()
            .orElseThrow();
    try (InputStream in = zip.getInputStream(relations)) {
      Matcher target =
          Pattern.compile(
                  "<(?=[^<>]*\\bId=\""
                      + Pattern.quote(sheetId)
                      + "\")[^<>]*\\bTarget=\"/?([^\"]+)\"")
              .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      String name = target.results().findFirst().orElseThrow().group(1);
      return zip.stream().filter(entry -> entry.getName().endsWith(name)).findFirst().orElseThrow();
    }
  }
}
