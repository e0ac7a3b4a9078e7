package io.torsio.documents.drawing;

import java.util.regex.Pattern;

/** Makes text fit to stand in HTML or SVG. */
public final class Markup {
  private static final Pattern SUBSCRIPT = Pattern.compile("_([\\p{L}\\p{Nd}]+)");

  private Markup() {}

  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** A formula as HTML, escaped, with {@code T_KN} set as T and a subscript. */
  public static String formula(String text) {
    // The PDF renderer writes an element's own text before its children's. With all of it in
    // children, a formula that is copied from the PDF keeps its order.
    return "<span>"
        + SUBSCRIPT.matcher(escape(text)).replaceAll("</span><sub>$1</sub><span>")
        + "</span>";
  }
}
