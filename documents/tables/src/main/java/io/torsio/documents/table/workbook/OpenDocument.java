package io.torsio.documents.table.workbook;

import io.torsio.documents.table.Book;
import io.torsio.documents.table.Rows;
import io.torsio.documents.table.TableFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * An ODS workbook's sheets, and what matters of its styles. It is streamed, which the libraries for
 * this format do not do.
 */
final class OpenDocument extends Book {
  private static final String CONTENT = "content.xml";
  private static final int MOST_STYLES = 100_000;
  private static final int DEEPEST_STYLE = 20;

  private final Archive archive;
  private final DataStyles dataStyles;
  private final List<Sheet> sheets = new ArrayList<>();
  private final Map<String, Style> styles = new HashMap<>();

  /** What it does not state is empty, and comes from its parent. */
  private record Style(String parent, String data, String strike, String position, boolean hides) {}

  OpenDocument(Archive archive) throws IOException, XMLStreamException {
    super(archive.source(), TableFormat.XLSX, ',', List.of(), archive);
    this.archive = archive;
    dataStyles = new DataStyles(archive);
    for (String part :
        Stream.concat(archive.find("styles\\.xml").stream(), Stream.of(CONTENT)).toList()) {
      try (Xml xml = archive.xml(part)) {
        while (xml.next()) {
          if (xml.name().equals("style") && styles.size() < MOST_STYLES) {
            String name = xml.attribute("name");
            Style style = style(xml);
            archive.hold(64, name, style.parent, style.data, style.strike, style.position);
            styles.put(name, style);
          } else if (DataStyles.isOne(xml.name())) {
            dataStyles.add(xml);
          } else if (xml.name().equals("table") && part.equals(CONTENT)) {
            Style style = styles.get(xml.attribute("style-name"));
            archive.holdSheet(sheets.size(), xml.attribute("name"));
            sheets.add(new Sheet(xml.attribute("name"), style != null && style.hides));
            xml.skip();
          }
        }
      }
    }
  }

  @Override
  public List<Sheet> sheets() {
    return sheets;
  }

  @Override
  protected Rows rows(Sheet sheet) {
    return archive.read(
        () -> {
          Xml xml = archive.xml(CONTENT);
          boolean found = false;
          while (!found && xml.next()) {
            found = xml.name().equals("table") && xml.attribute("name").equals(sheet.name());
          }
          return new OpenDocumentRows(this, archive, xml);
        });
  }

  @Override
  public Map<String, String> comments() {
    return archive.comments("content\\.xml", Set.of("annotation", "text-box", "custom-shape"));
  }

  /** The font of a style, where the text around it has that one. */
  RichText.Font font(String name, RichText.Font around) {
    String strike = inherited(name, Style::strike);
    String position = inherited(name, Style::position);
    return new RichText.Font(
        strike.isEmpty() ? around.struck() : !strike.equals("none"),
        position.isEmpty() ? around.raised() : position.matches("(super|[1-9]).*"));
  }

  /** Null if a cell's style has no number format. */
  @Nullable NumberFormat format(String name) {
    return dataStyles.format(inherited(name, Style::data));
  }

  private String inherited(String name, Function<Style, String> property) {
    Style style = styles.get(name);
    for (int depth = 0; style != null && depth < DEEPEST_STYLE; depth++) {
      if (!property.apply(style).isEmpty()) {
        return property.apply(style);
      }
      style = style.parent.isEmpty() ? null : styles.get(style.parent);
    }
    return "";
  }

  private static Style style(Xml xml) throws XMLStreamException {
    Style style =
        new Style(
            xml.attribute("parent-style-name"), xml.attribute("data-style-name"), "", "", false);
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      if (xml.name().equals("text-properties")) {
        style =
            new Style(
                style.parent,
                style.data,
                xml.attribute("text-line-through-style"),
                xml.attribute("text-position"),
                false);
      } else if (xml.name().equals("table-properties")) {
        style = new Style("", "", "", "", xml.attribute("display").equals("false"));
      }
    }
    return style;
  }
}
