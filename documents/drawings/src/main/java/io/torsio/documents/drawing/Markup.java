package io.torsio.documents.drawing;

import java.util.regex.Pattern;

/** Makes text fit to stand in HTML or SVG. */
public final class Markup {
  private static final Pattern SUBSCRIPT = Pattern.compile("_([\\p{L}\\p{Nd}]+)");

  /**
   * The PDF renderer would break {@code mm/22.5} at the decimal mark, unless a span starts there.
   */
  private static final Pattern DIVISOR = Pattern.compile("/(?=[0-9]+[.,][0-9])");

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
    String parted = DIVISOR.matcher(escape(text)).replaceAll("/</span><span>");
    return "<span>"
        + SUBSCRIPT.matcher(parted).replaceAll("</span><sub>$1</sub><span>")
        + "</span>";
  }
}
