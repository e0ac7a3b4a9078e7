package io.torsio.documents.table.workbook;

import io.torsio.documents.table.Book;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.Rows;
import io.torsio.documents.table.TableFormat;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/**
 * An XLSX workbook's sheets, and the texts and styles that they share. The libraries that stream a
 * sheet do not tell of struck or raised runs.
 */
final class ExcelWorkbook extends Book {
  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

  private static final Style PLAIN = new Style(new NumberFormat(""), RichText.Font.PLAIN);
  private static final int STYLE_BYTES = 300;
  private static final int SECTION_BYTES = 200;

  private final Archive archive;
  private final Map<Sheet, String> parts = new LinkedHashMap<>();
  private final List<Object> texts = new ArrayList<>();
  private final List<Style> styles = new ArrayList<>();

  /** Excel counts a 29 February 1900. */
  private LocalDate firstDay = LocalDate.of(1899, 12, 30);

  private record Style(NumberFormat format, RichText.Font font) {}

  ExcelWorkbook(Archive archive) throws IOException, XMLStreamException {
    super(archive.source(), TableFormat.XLSX, ',', List.of(), archive);
    this.archive = archive;
    Map<String, String> targets = new HashMap<>();
    String textPart = "";
    String stylePart = "";
    try (Xml xml = archive.xml(archive.find(".*workbook[^/]*\\.rels").orElseThrow())) {
      while (xml.next()) {
        String type = xml.attribute("Type");
        String target = xml.attribute("Target");
        if (type.endsWith("/worksheet")) {
          archive.hold(64, xml.attribute("Id"), target);
          targets.put(xml.attribute("Id"), target);
        } else if (type.endsWith("/sharedStrings")) {
          textPart = target;
        } else if (type.endsWith("/styles")) {
          stylePart = target;
        }
      }
    }
    if (!partAt(textPart).isEmpty()) {
      readTexts(partAt(textPart));
    }
    if (!partAt(stylePart).isEmpty()) {
      readStyles(partAt(stylePart));
    }
    try (Xml xml = archive.xml(archive.find("([^/]*/)?workbook[^/]*\\.xml").orElseThrow())) {
      while (xml.next()) {
        firstDay = xml.yes("date1904") ? LocalDate.of(1904, 1, 1) : firstDay;
        String part = xml.name().equals("sheet") ? targets.get(xml.attribute("id")) : null;
        if (part != null) {
          archive.holdSheet(parts.size(), xml.attribute("name"));
          parts.put(
              new Sheet(xml.attribute("name"), xml.attribute("state").matches("(?i).*hidden")),
              part);
        }
      }
    }
  }

  @Override
  public List<Sheet> sheets() {
    return List.copyOf(parts.keySet());
  }

  @Override
  protected Rows rows(Sheet sheet) {
    return archive.read(
        () -> new ExcelRows(this, archive, partAt(Objects.requireNonNull(parts.get(sheet)))));
  }

  @Override
  public Map<String, String> comments() {
    return archive.comments(".*/(comments?|drawing)[0-9]*\\.xml", Set.of("comment", "txBody"));
  }

  /** Empty if the workbook has none. */
  private String partAt(String target) {
    return target.isEmpty()
        ? ""
        : archive.find("(.*/)?" + Pattern.quote(target.replaceFirst("^/", ""))).orElse("");
  }

  Object sharedText(int index) {
    return texts.get(index);
  }

  /** A value as a cell of that style shows it. */
  Object show(Object value, int index) {
    Style style = index < styles.size() ? styles.get(index) : PLAIN;
    if (value instanceof RichText rich) {
      return rich.in(style.font);
    }
    Object shown =
        value instanceof Double number
            ? style.format.show(number, firstDay)
            : value instanceof String text ? style.format.show(text) : value;
    return style.font.struck() && !shown.equals("") ? new Row.Struck(shown) : shown;
  }

  /** The text that starts here: a {@code String}, or {@link RichText} if it has runs. */
  static Object text(Xml xml) throws XMLStreamException {
    List<RichText.Run> runs = new ArrayList<>();
    RichText.Font font = null;
    long length = 0;
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      switch (xml.name()) {
        case "r" -> font = null;
        case "rPr" -> font = font(xml);
        case "t" -> {
          String text = unescaped(xml.text());
          length += text.length() + 16;
          xml.limit(length);
          runs.add(new RichText.Run(text, font));
        }
        default -> xml.skip();
      }
    }
    return runs.size() == 1 && font == null ? runs.get(0).text() : new RichText(runs);
  }

  private static String unescaped(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private static RichText.Font font(Xml xml) throws XMLStreamException {
    boolean struck = false;
    boolean raised = false;
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      struck |= xml.name().equals("strike") && (xml.attribute("val").isEmpty() || xml.yes("val"));
      raised |= xml.attribute("val").equals("superscript");
    }
    return new RichText.Font(struck, raised);
  }

  private void readTexts(String part) throws IOException, XMLStreamException {
    try (Xml xml = archive.xml(part)) {
      while (xml.next()) {
        if (xml.name().equals("si")) {
          Object text = text(xml);
          if (text instanceof RichText rich) {
            archive.hold(112);
            rich.runs().forEach(run -> archive.hold(48, run.text()));
          } else {
            archive.hold(8, text.toString());
          }
          texts.add(text);
        }
      }
    }
  }

  private void readStyles(String part) throws IOException, XMLStreamException {
    Map<Integer, NumberFormat> formats = new HashMap<>();
    List<RichText.Font> fonts = new ArrayList<>();
    try (Xml xml = archive.xml(part)) {
      while (xml.next()) {
        // A format has at most one section for each character.
        archive.hold(STYLE_BYTES + SECTION_BYTES * xml.attribute("formatCode").length());
        switch (xml.name()) {
          case "styleSheet", "numFmts", "fonts", "cellXfs", "AlternateContent", "Fallback" -> {}
          case "numFmt" ->
              formats.put(xml.number("numFmtId", 0), new NumberFormat(xml.attribute("formatCode")));
          case "font" -> fonts.add(font(xml));
          case "xf" -> {
            int font = xml.number("fontId", 0);
            styles.add(
                new Style(
                    formats.computeIfAbsent(xml.number("numFmtId", 0), NumberFormat::builtIn),
                    font < fonts.size() ? fonts.get(font) : RichText.Font.PLAIN));
          }
          default -> xml.skip();
        }
      }
    }
  }
}
