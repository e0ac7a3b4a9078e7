package io.torsio.documents.table.workbook;

import io.torsio.documents.table.Row;
import io.torsio.documents.table.Rows;
import io.torsio.documents.table.TableLimits;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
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
  private static final Pattern SHOWN =
      Pattern.compile(
          "(?s)([^0-9]*?)[-−]?([0-9][0-9.,'’\u00a0\u202f]*(?<![^0-9]))([eE][-+]?[0-9]+)?(.*)");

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
      Object cell = cell(column, document.font(style, RichText.Font.PLAIN));
      for (int i = 0; i < count && !covered && !cell.equals(""); i++) {
        characters = archive.put(cells, column + i, cell, characters, first);
      }
      column = Math.min(column + count, TableLimits.COLUMNS);
    }
    return new Row(first, cells, null, new Row.Marks(hidden, sums, Set.of(), Set.of()));
  }

  private Object cell(int column, RichText.Font font) throws XMLStreamException {
    String type = xml.attribute("value-type");
    String formula = xml.attribute("formula");
    String value = xml.attribute(type.matches("date|time|boolean") ? type + "-value" : "value");
    sums |= !formula.isEmpty() && Sums.in(formula, column);
    Object text = text(font).in(font);
    if (value.isEmpty()
        && type.isEmpty()
        && !formula.isEmpty()
        && text.equals("")
        && !formula.contains("\"\"")) {
      return new Row.Unclear(formula, Message.of("table.unsaved-formula", formula));
    }
    Object cell =
        value.isEmpty()
            ? text
            : switch (type) {
              case "float", "currency" -> number(ShownNumber.stored(value), text.toString());
              case "percentage" -> ShownNumber.of(ShownNumber.stored(value), 2, "", "%");
              case "boolean" -> value.equals("true");
              case "date" -> value;
              case "time" -> LocalTime.MIDNIGHT.plus(Duration.parse(value)).toString();
              default -> text;
            };
    return text instanceof Row.Struck && !(cell instanceof Row.Struck)
        ? new Row.Struck(cell)
        : cell;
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

  /** The shown text has the unit, and by its digits tells whether it counts in thousands. */
  private static Object number(double value, String text) {
    if (text.length() > ShownNumber.LONGEST) {
      return ShownNumber.unclear(value);
    }
    Matcher shown = SHOWN.matcher(text);
    if (!shown.matches() || shown.group(4).matches("[ /0-9]*/[0-9]+")) {
      return value;
    }
    String digits = shown.group(2).replaceAll("[^0-9.,]", "");
    for (int power : new int[] {0, -3, -6}) {
      for (String plain :
          List.of(digits.replace(",", ""), digits.replace(".", "").replace(',', '.'))) {
        BigDecimal number =
            plain.indexOf('.') == plain.lastIndexOf('.')
                ? new BigDecimal(plain + Objects.toString(shown.group(3), ""))
                : null;
        if (number != null
            && Math.abs(number.doubleValue() - Math.abs(value) * Math.pow(10, power))
                <= 0.51 * number.ulp().doubleValue() + 1e-9 * Math.abs(value)) {
          return ShownNumber.of(value, power, shown.group(1), shown.group(4));
        }
      }
    }
    return ShownNumber.unclear(value);
  }
}
