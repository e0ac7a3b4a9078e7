package io.torsio.documents.table.workbook;

import io.torsio.documents.table.Book;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.Rows;
import io.torsio.documents.table.TableFormat;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

  private final Archive archive;
  private final Map<Sheet, String> parts = new LinkedHashMap<>();
  private final List<Object> texts = new ArrayList<>();
  private final List<Style> styles = new ArrayList<>();

  private int firstDay;
  private boolean awaitsCalculation;

  private record Style(NumberFormat format, RichText.Font font) {}

  private record Part(String id, String type, String name) {
    boolean is(String kind) {
      return type.endsWith("/" + kind);
    }
  }

  ExcelWorkbook(Archive archive) throws IOException, XMLStreamException {
    super(archive.source(), TableFormat.XLSX, ',', List.of(), archive);
    this.archive = archive;
    String book =
        related("").stream()
            .filter(part -> part.is("officeDocument"))
            .map(Part::name)
            .findFirst()
            .or(() -> archive.find("([^/]*/)?workbook[^/]*\\.xml"))
            .orElseThrow();
    Map<String, String> targets = new HashMap<>();
    for (Part part : related(book)) {
      if (part.is("worksheet")) {
        targets.put(part.id, part.name);
      } else if (part.is("sharedStrings") && texts.isEmpty() && partNamed(part.name).isPresent()) {
        readTexts(partNamed(part.name).get());
      } else if (part.is("styles") && styles.isEmpty() && partNamed(part.name).isPresent()) {
        readStyles(partNamed(part.name).get());
      }
    }
    try (Xml xml = archive.xml(partNamed(book).orElseThrow())) {
      while (xml.next()) {
        firstDay = xml.yes("date1904") ? Dates.FROM_1904 : firstDay;
        awaitsCalculation |= xml.yes("fullCalcOnLoad");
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
        () ->
            new ExcelRows(
                this, archive, partNamed(Objects.requireNonNull(parts.get(sheet))).orElseThrow()));
  }

  @Override
  public Map<String, String> comments() {
    return archive.comments(".*/(comments?|drawing)[0-9]*\\.xml", Set.of("comment", "txBody"));
  }

  /** Whether it was written by a program that calculates nothing, and stores 0 for each formula. */
  boolean awaitsCalculation() {
    return awaitsCalculation;
  }

  /** The parts that this one refers to. The archive itself has the empty name. */
  private List<Part> related(String owner) throws IOException, XMLStreamException {
    String folder = owner.substring(0, owner.lastIndexOf('/') + 1);
    String list =
        partNamed(folder + "_rels/" + owner.substring(folder.length()) + ".rels").orElse(null);
    List<Part> related = new ArrayList<>();
    if (list != null) {
      try (Xml xml = archive.xml(list)) {
        while (xml.next()) {
          String target = xml.attribute("Target").replace('\\', '/');
          Part part =
              new Part(
                  xml.attribute("Id"),
                  xml.attribute("Type"),
                  resolved(target.startsWith("/") ? target : folder + target));
          archive.hold(64, part.id, part.type, part.name);
          related.add(part);
        }
      }
    }
    return related;
  }

  /** A name within the archive, without any "." or "..". */
  private static String resolved(String path) {
    Deque<String> steps = new ArrayDeque<>();
    for (String step : path.split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.matches("\\.?")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }

  /** In any case. Some programs leave the folder out of a reference, or put it in twice. */
  private Optional<String> partNamed(String name) {
    return archive
        .find("/?" + Pattern.quote(name))
        .or(() -> archive.find("(.*/)?" + Pattern.quote(name.substring(name.indexOf('/') + 1))));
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
        archive.hold(NumberFormat.bytesOf(xml.attribute("formatCode")));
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
