package io.torsio.documents.table.workbook;

import io.torsio.documents.table.Row;
import io.torsio.documents.table.Rows;
import io.torsio.documents.table.TableLimits;
import io.torsio.message.InvalidInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one sheet of an ODS workbook. Each cell has its value, and beside it the text that it
 * shows.
 */
final class OpenDocumentRows implements Rows {
  /** Such as #N/A or Err:502, in any language. Some programs store 0 as its value. */
  private static final Pattern ERROR =
      Pattern.compile("#\\p{L}[\\p{L}/0!?.]*|\\p{L}+: ?[57][0-9]{2}");

  private static final Pattern PLAIN_NUMBER = Pattern.compile("[^\\p{L}°\"]*([eE][-+]?[0-9]+)?");

  private final OpenDocument document;
  private final Archive archive;
  private final Xml xml;
  private final int table;
  private final MergedCells merged;
  private final List<String> columnStyles = new ArrayList<>();
  private Row current = Row.EMPTY;
  private final Set<Integer> hiddenColumns = new HashSet<>();
  private long number;
  private long repeats;
  private boolean sums;

  /** The XML stands at the start of the sheet. */
  OpenDocumentRows(OpenDocument document, Archive archive, Xml xml) {
    this.document = document;
    this.archive = archive;
    this.xml = xml;
    table = xml.depth();
    merged = new MergedCells(archive.source());
  }

  @Override
  public @Nullable Row next() {
    if (repeats == 0 && !archive.read(this::advance)) {
      return null;
    }
    repeats--;
    if (++number > TableLimits.WORKSHEET_ROWS) {
      throw InvalidInputException.Kind.UNREADABLE.of(
          archive.source(), "table.too-many-rows", TableLimits.WORKSHEET_ROWS);
    }
    return merged.fill(new Row(number, current.cells(), null, current.marks()));
  }

  @Override
  public Set<Integer> hiddenColumns() {
    return hiddenColumns;
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }

  /** To the next row that has a cell of its own. */
  private boolean advance() throws XMLStreamException {
    while (xml.nextWithin(table)) {
      if (xml.name().equals("table-column")) {
        int first = columnStyles.size();
        if (first < TableLimits.COLUMNS) {
          archive.hold(0, xml.attribute("default-cell-style-name"));
        }
        columnStyles.addAll(
            Collections.nCopies(
                Math.min(
                    xml.number("number-columns-repeated", 1),
                    TableLimits.COLUMNS - columnStyles.size()),
                xml.attribute("default-cell-style-name")));
        if (xml.attribute("visibility").equals("collapse")) {
          IntStream.range(first, columnStyles.size()).forEach(hiddenColumns::add);
        }
      } else if (xml.name().equals("table-row")) {
        repeats = Math.max(1, xml.number("number-rows-repeated", 1));
        current = row();
        if (!current.cells().isEmpty()) {
          return true;
        }
        number += repeats;
        repeats = 0;
      }
    }
    return false;
  }

  private Row row() throws XMLStreamException {
    boolean hidden = xml.attribute("visibility").matches("collapse|filter");
    String rowStyle = xml.attribute("default-cell-style-name");
    long first = number + 1;
    sums = false;
    List<Object> cells = new ArrayList<>();
    int column = 0;
    int characters = 0;
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      int count =
          Math.max(1, Math.min(xml.number("number-columns-repeated", 1), TableLimits.COLUMNS + 1));
      int down = xml.number("number-rows-spanned", 1);
      int across = xml.number("number-columns-spanned", 1);
      if (down > 1 || across > 1) {
        merged.add(first, column, first + down - 1, column + across - 1);
      }
      String style =
          Stream.of(
                  xml.attribute("style-name"),
                  rowStyle,
                  column < columnStyles.size() ? columnStyles.get(column) : "")
              .filter(name -> !name.isEmpty())
              .findFirst()
              .orElse("");
      boolean covered = !xml.name().equals("table-cell");
      Object cell = cell(column, style);
      for (int i = 0; i < count && !covered && !cell.equals(""); i++) {
        characters = archive.put(cells, column + i, cell, characters, first);
      }
      column = Math.min(column + count, TableLimits.COLUMNS);
    }
    return new Row(first, cells, null, new Row.Marks(hidden, sums, Set.of(), Set.of()));
  }

  private Object cell(int column, String style) throws XMLStreamException {
    String type = xml.attribute("value-type");
    String formula = xml.attribute("formula");
    String value =
        xml.attribute(type.matches("date|time|boolean|string") ? type + "-value" : "value");
    sums |= !formula.isEmpty() && Sums.in(formula, column);
    RichText.Font font = document.font(style, RichText.Font.PLAIN);
    Object text = text(font).in(font);
    if (value.isEmpty()
        && type.isEmpty()
        && !formula.isEmpty()
        && text.equals("")
        && !formula.contains("\"\"")) {
      return ShownNumber.uncalculated(formula.replaceFirst("^\\w*:?=", ""));
    }
    if (!(formula.isEmpty() && value.isEmpty())
        && !value.equals(text)
        && ERROR.matcher(text.toString()).matches()) {
      return ShownNumber.error(text.toString());
    }
    Object cell = value.isEmpty() ? text : typed(type, value, document.format(style), text);
    return (text instanceof Row.Struck || (font.struck() && !value.isEmpty()))
            && !(cell instanceof Row.Struck)
        ? new Row.Struck(cell)
        : cell;
  }

  /** Where a program wrote no format, a unit in the shown text still counts. */
  private static Object typed(
      String type, String value, @Nullable NumberFormat format, Object text) {
    return switch (type) {
      case "date", "time" -> Dates.of(value);
      case "boolean" -> value.equals("true");
      case "string" -> format == null ? value : format.show(value);
      case "percentage" ->
          format == null
              ? ShownNumber.of(ShownNumber.stored(value), 2, "", "%")
              : format.show(ShownNumber.stored(value), 0);
      case "float", "currency" ->
          format != null
              ? format.show(ShownNumber.stored(value), 0)
              : PLAIN_NUMBER.matcher(text.toString()).matches()
                  ? (Object) ShownNumber.stored(value)
                  : text;
      default -> text;
    };
  }

  private RichText text(RichText.Font font) throws XMLStreamException {
    List<RichText.Run> runs = new ArrayList<>();
    Map<Integer, RichText.Font> fonts = new HashMap<>();
    int outer = xml.depth();
    long[] length = {0};
    while (xml.nextWithin(
        outer,
        (text, depth) -> {
          if (depth > outer) {
            length[0] += text.length();
            xml.limit(length[0]);
            runs.add(new RichText.Run(text, fonts.get(depth)));
          }
        })) {
      RichText.Font around = fonts.getOrDefault(xml.depth() - 1, font);
      fonts.put(xml.depth(), document.font(xml.attribute("style-name"), around));
      switch (xml.name()) {
        case "p", "line-break" -> runs.add(new RichText.Run(runs.isEmpty() ? "" : "\n", around));
        case "s", "tab" -> runs.add(new RichText.Run(" ", around));
        case "annotation", "frame", "custom-shape" -> xml.skip();
        default -> {}
      }
      if (runs.size() > TableLimits.LINE) {
        throw TableLimits.tooLong(archive.source(), number + 1);
      }
    }
    return new RichText(runs);
  }
}
