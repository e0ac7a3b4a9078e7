package io.torsio.documents.table.workbook;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * The number formats of an ODS workbook. Each is translated into the notation of XLSX, so that both
 * mean the same. Not thread-safe.
 */
final class DataStyles {
  private final Archive archive;
  private final Map<String, Style> styles = new HashMap<>();
  private final Map<String, NumberFormat> formats = new HashMap<>();

  /** Under each condition, the style of that name takes this one's place. */
  private record Style(String code, Map<String, String> others) {}

  DataStyles(Archive archive) {
    this.archive = archive;
  }

  static boolean isOne(String element) {
    return element.endsWith("-style")
        && element.matches("(number|percentage|currency|text|date|time)-style");
  }

  /** Reads the style that starts here. */
  void add(Xml xml) throws XMLStreamException {
    String name = xml.attribute("name");
    String kind = xml.name();
    StringBuilder code =
        new StringBuilder(kind.equals("date-style") ? "d" : kind.equals("time-style") ? "h" : "");
    Map<String, String> others = new LinkedHashMap<>();
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      switch (xml.name()) {
        case "number", "scientific-number", "fraction" ->
            code.append('0').append(divisor(xml.attribute("display-factor")));
        case "text-content" -> code.append('@');
        case "text", "embedded-text", "currency-symbol" ->
            code.append(literal(textOf(xml), kind.equals("percentage-style")));
        case "map" -> {
          archive.hold(64, xml.attribute("condition"), xml.attribute("apply-style-name"));
          others.put(
              xml.attribute("condition").replace("value()", "").replace("!=", "<>"),
              xml.attribute("apply-style-name"));
        }
        default -> {}
      }
      xml.limit(code.length());
    }
    archive.hold(128, name, code.toString());
    styles.put(name, new Style(code.toString(), others));
  }

  /** Null if there is no style of that name. */
  @Nullable NumberFormat format(String name) {
    Style style = styles.get(name);
    return style == null ? null : formats.computeIfAbsent(name, key -> translate(style));
  }

  private NumberFormat translate(Style style) {
    StringBuilder code = new StringBuilder();
    style.others.forEach(
        (condition, name) -> {
          String section = "[" + condition + "]" + styles.getOrDefault(name, style).code + ";";
          archive.hold(NumberFormat.bytesOf(section));
          code.append(section);
        });
    archive.hold(NumberFormat.bytesOf(style.code));
    return new NumberFormat(code + style.code);
  }

  /**
   * XLSX can only divide by thousands. Any other factor stays in the text, which no field then
   * reads.
   */
  private static String divisor(String factor) {
    return factor.matches("|1(000)*")
        ? ",".repeat(factor.length() / 3)
        : literal(" ÷" + factor, false);
  }

  private static String literal(String text, boolean percent) {
    String quoted = '"' + text.replace("\"", "\"\\\"\"") + '"';
    return percent ? quoted.replace("%", "\"%\"") : quoted;
  }

  private static String textOf(Xml xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int own = xml.depth(); xml.nextWithin(own, (piece, depth) -> text.append(piece)); ) {
      xml.limit(text.length());
    }
    return text.toString();
  }
}
