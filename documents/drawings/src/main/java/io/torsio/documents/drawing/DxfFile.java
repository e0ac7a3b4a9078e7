package io.torsio.documents.drawing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A DXF file of AutoCAD 2007, the first in UTF-8, with the tables and dictionaries that its
 * entities refer to. One unit is a millimetre.
 */
final class DxfFile {
  private static final String STYLE = "Standard";
  private static final String DIMENSION_STYLE = "TORSIO";
  private static final String SOLID_LINE = "Continuous";

  private final double textHeight;
  private final char decimalMark;
  private final List<Space> spaces = new ArrayList<>();
  private final Space model;
  private int handles;

  /** The colour is AutoCAD's index, and the weight is in hundredths of a millimetre. */
  enum Layer {
    OUTLINE(7, SOLID_LINE, 50),
    HIDDEN(8, "HIDDEN", 25),
    CENTRE(1, "CENTER", 25),
    SWING(6, "PHANTOM", 25),
    DIMENSIONS(3, SOLID_LINE, 25),
    TEXT(7, SOLID_LINE, 25);

    private final int colour;
    private final String lineType;
    private final int weight;

    Layer(int colour, String lineType, int weight) {
      this.colour = colour;
      this.lineType = lineType;
      this.weight = weight;
    }
  }

  record Point(double x, double y) {
    /** The angle is in degrees from the x axis. */
    Point towards(double angle, double distance) {
      double radians = Math.toRadians(angle);
      return new Point(x + distance * Math.cos(radians), y + distance * Math.sin(radians));
    }
  }

  /** Model space, paper space, or the block that holds a dimension's picture. */
  final class Space {
    private final String name;
    private final String record = handle();
    private final Tags entities = new Tags();

    private Space(String name) {
      this.name = name;
    }

    void line(Layer layer, Point from, Point to) {
      entity("LINE", layer).add(100, "AcDbLine").at(10, from).at(11, to);
    }

    void circle(Layer layer, Point centre, double diameter) {
      entity("CIRCLE", layer).add(100, "AcDbCircle").at(10, centre).add(40, diameter / 2);
    }

    void triangle(Layer layer, Point a, Point b, Point c) {
      entity("SOLID", layer).add(100, "AcDbTrace").at(10, a).at(11, b).at(12, c).at(13, c);
    }

    /** From its start on the base line. No character in it is taken as a control code. */
    void note(Point start, double height, String text) {
      text(Layer.TEXT, start, height, text).add(100, "AcDbText");
    }

    /** About its middle. */
    void label(Layer layer, Point middle, double angle, String text) {
      text(layer, middle, textHeight, text)
          .add(50, angle, 72, 1)
          .at(11, middle)
          .add(100, "AcDbText", 73, 2);
    }

    private Tags text(Layer layer, Point at, double height, String text) {
      return entity("TEXT", layer).add(100, "AcDbText").at(10, at).add(40, height, 1, plain(text));
    }

    private Tags entity(String type, Layer layer) {
      return entities.add(0, type, 5, handle(), 330, record, 100, "AcDbEntity", 8, layer);
    }
  }

  /** Group codes and their values, a line each. */
  static final class Tags {
    private final StringBuilder lines = new StringBuilder();

    /** Codes and values in turn. */
    Tags add(Object... pairs) {
      for (int i = 0; i < pairs.length; i += 2) {
        String code = pairs[i].toString();
        lines.append(" ".repeat(3 - code.length())).append(code).append("\r\n");
        lines.append(pairs[i + 1] instanceof Double real ? number(real) : pairs[i + 1]);
        lines.append("\r\n");
      }
      return this;
    }

    Tags at(int code, Point point) {
      return add(code, point.x(), code + 10, point.y(), code + 20, 0.0);
    }

    private Tags append(Tags more) {
      lines.append(more.lines);
      return this;
    }
  }

  DxfFile(double textHeight, char decimalMark) {
    this.textHeight = textHeight;
    this.decimalMark = decimalMark;
    model = space("*Model_Space");
    space("*Paper_Space");
  }

  Space model() {
    return model;
  }

  /** An empty block for a dimension's lines, arrows and text. */
  Space picture() {
    return space("*D" + (spaces.size() - 1));
  }

  /**
   * Starts a dimension in model space. The caller adds the tags of its type.
   *
   * @param text with {@code <>} for the measurement
   */
  Tags dimension(Space picture, int type, Point definition, Point middle, String text) {
    // 32: the block is this dimension's alone. 128: the text stays where it is put.
    return model
        .entity("DIMENSION", Layer.DIMENSIONS)
        .add(100, "AcDbDimension", 2, picture.name)
        .at(10, definition)
        .at(11, middle)
        .add(70, type + 32 + 128, 71, 5, 1, text, 3, DIMENSION_STYLE);
  }

  /** A measurement as the dimension style writes it. */
  String measure(double millimetres) {
    return number(Geometry.round(millimetres)).replace('.', decimalMark);
  }

  /** The whole file, which opens on the rectangle between these corners. */
  String finish(Point low, Point high) {
    String plotStyle = handle();
    Tags body = new Tags();
    section(body, "CLASSES", new Tags());
    section(body, "TABLES", tables(low, high, plotStyle));
    section(body, "BLOCKS", blocks());
    section(body, "ENTITIES", model.entities);
    section(body, "OBJECTS", objects(plotStyle));
    Tags header =
        new Tags()
            .add(9, "$ACADVER", 1, "AC1021", 9, "$DWGCODEPAGE", 3, "ANSI_1252")
            .add(9, "$INSUNITS", 70, 4, 9, "$MEASUREMENT", 70, 1, 9, "$LUNITS", 70, 2)
            .add(9, "$DIMSTYLE", 2, DIMENSION_STYLE, 9, "$HANDSEED", 5, handle());
    header.add(9, "$EXTMIN").at(10, low).add(9, "$EXTMAX").at(10, high);
    Tags all = new Tags();
    section(all, "HEADER", header);
    return all.append(body).add(0, "EOF").lines.toString();
  }

  /** DXF gives a meaning to line breaks, carets, {@code %%}, {@code %<} and {@code \U+}. */
  static String plain(String text) {
    String line = text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ").replace("^", "^ ");
    line = line.contains("%%") || line.contains("%<") ? line.replace("%", "%%%") : line;
    return line.replaceAll("(?i)\\\\(?=[UM]\\+)", "\\\\U+005C");
  }

  private Tags tables(Point low, Point high, String plotStyle) {
    Tags tags = new Tags();
    double width = high.x() - low.x();
    double height = high.y() - low.y();
    entry(tags, "VPORT", "Viewport", table(tags, "VPORT", 1), "*Active")
        .add(10, 0.0, 20, 0.0, 11, 1.0, 21, 1.0)
        .add(12, low.x() + width / 2, 22, low.y() + height / 2, 16, 0.0, 26, 0.0, 36, 1.0)
        .add(40, 1.1 * height, 41, width / height, 0, "ENDTAB");

    String lineTypes = table(tags, "LTYPE", 6);
    for (String name : List.of("ByBlock", "ByLayer", SOLID_LINE)) {
      lineType(tags, lineTypes, name);
    }
    lineType(tags, lineTypes, "HIDDEN", 0.8, -0.4);
    lineType(tags, lineTypes, "CENTER", 3, -0.4, 0.4, -0.4);
    lineType(tags, lineTypes, "PHANTOM", 3, -0.4, 0.4, -0.4, 0.4, -0.4);
    tags.add(0, "ENDTAB");

    String layers = table(tags, "LAYER", Layer.values().length + 1);
    entry(tags, "LAYER", "Layer", layers, "0").add(62, 7, 6, SOLID_LINE, 370, -3, 390, plotStyle);
    for (Layer layer : Layer.values()) {
      entry(tags, "LAYER", "Layer", layers, layer.name())
          .add(62, layer.colour, 6, layer.lineType, 370, layer.weight, 390, plotStyle);
    }
    tags.add(0, "ENDTAB");

    entry(tags, "STYLE", "TextStyle", table(tags, "STYLE", 1), STYLE)
        .add(40, 0.0, 41, 1.0, 50, 0.0, 71, 0, 42, textHeight, 3, "arial.ttf", 4, "", 0, "ENDTAB");
    for (String empty : List.of("VIEW", "UCS")) {
      table(tags, empty, 0);
      tags.add(0, "ENDTAB");
    }
    entry(tags, "APPID", "RegApp", table(tags, "APPID", 1), "ACAD").add(0, "ENDTAB");

    String styles = table(tags, "DIMSTYLE", 2);
    tags.add(100, "AcDbDimStyleTable");
    for (String name : List.of(STYLE, DIMENSION_STYLE)) {
      // Arrows, gaps and text as the pictures have them; up to three decimals.
      entry(tags, "DIMSTYLE", "DimStyle", styles, name)
          .add(40, 1.0, 41, textHeight, 42, 0.4 * textHeight, 44, 0.4 * textHeight, 73, 0, 74, 0)
          .add(77, 1, 78, 8, 140, textHeight, 144, 1.0, 147, 0.6 * textHeight, 172, 1)
          .add(271, 3, 277, 2, 278, (int) decimalMark);
    }
    tags.add(0, "ENDTAB");

    String records = table(tags, "BLOCK_RECORD", spaces.size());
    for (Space space : spaces) {
      tags.add(0, "BLOCK_RECORD", 5, space.record, 330, records, 100, "AcDbSymbolTableRecord")
          .add(100, "AcDbBlockTableRecord", 2, space.name);
    }
    return tags.add(0, "ENDTAB");
  }

  /** Dashes and, negative, gaps, in text heights. */
  private void lineType(Tags tags, String table, String name, double... dashes) {
    double period = 0;
    for (double dash : dashes) {
      period += Math.abs(dash) * textHeight;
    }
    entry(tags, "LTYPE", "Linetype", table, name).add(3, "", 72, 65, 73, dashes.length, 40, period);
    for (double dash : dashes) {
      tags.add(49, dash * textHeight, 74, 0);
    }
  }

  private Tags blocks() {
    Tags tags = new Tags();
    for (Space space : spaces) {
      boolean anonymous = space.name.startsWith("*D");
      tags.add(0, "BLOCK", 5, handle(), 330, space.record, 100, "AcDbEntity", 8, "0")
          .add(100, "AcDbBlockBegin", 2, space.name, 70, anonymous ? 1 : 0)
          .at(10, new Point(0, 0))
          .add(3, space.name, 1, "")
          .append(anonymous ? space.entities : new Tags())
          .add(0, "ENDBLK", 5, handle(), 330, space.record, 100, "AcDbEntity", 8, "0")
          .add(100, "AcDbBlockEnd");
    }
    return tags;
  }

  private Tags objects(String plotStyle) {
    String root = handle();
    String groups = handle();
    String plotStyles = handle();
    return new Tags()
        .add(0, "DICTIONARY", 5, root, 330, "0", 100, "AcDbDictionary", 281, 1)
        .add(3, "ACAD_GROUP", 350, groups, 3, "ACAD_PLOTSTYLENAME", 350, plotStyles)
        .add(0, "DICTIONARY", 5, groups, 330, root, 100, "AcDbDictionary", 281, 1)
        .add(0, "ACDBDICTIONARYWDFLT", 5, plotStyles, 330, root, 100, "AcDbDictionary", 281, 1)
        .add(3, "Normal", 350, plotStyle, 100, "AcDbDictionaryWithDefault", 340, plotStyle)
        .add(0, "ACDBPLACEHOLDER", 5, plotStyle, 330, plotStyles);
  }

  /** Opens a table, and returns its handle. */
  private String table(Tags tags, String name, int size) {
    String handle = handle();
    tags.add(0, "TABLE", 2, name, 5, handle, 330, "0", 100, "AcDbSymbolTable", 70, size);
    return handle;
  }

  private Tags entry(Tags tags, String type, String kind, String table, String name) {
    return tags.add(0, type, type.equals("DIMSTYLE") ? 105 : 5, handle(), 330, table)
        .add(100, "AcDbSymbolTableRecord", 100, "AcDb" + kind + "TableRecord", 2, name, 70, 0);
  }

  private static void section(Tags file, String name, Tags content) {
    file.add(0, "SECTION", 2, name).append(content).add(0, "ENDSEC");
  }

  private Space space(String name) {
    Space space = new Space(name);
    spaces.add(space);
    return space;
  }

  private String handle() {
    return Integer.toHexString(++handles).toUpperCase(Locale.ROOT);
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value)
        .setScale(9, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
