package io.torsio.documents.table.workbook;

import io.torsio.documents.table.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cell's text in runs. One that is struck out is gone, and a raised one is written raised, so
 * that neither joins the digits beside it.
 */
record RichText(List<Run> runs) {
  private static final String LEVEL = "0123456789+-−–()";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁽⁾";

  /** What matters of a font. */
  record Font(boolean struck, boolean raised) {
    static final Font PLAIN = new Font(false, false);
  }

  /** With no font it has its cell's. */
  record Run(String text, @Nullable Font font) {}

  /** The cell, if it has that font. */
  Object in(Font cell) {
    StringBuilder kept = new StringBuilder();
    StringBuilder all = new StringBuilder();
    boolean struck = false;
    for (Run run : runs) {
      Font font = run.font == null ? cell : run.font;
      String text = font.raised ? raised(run.text) : run.text;
      all.append(text);
      struck |= font.struck;
      // A gap keeps what stood on both sides of a struck run from becoming one number.
      kept.append(font.struck ? " " : text);
    }
    String text = struck ? kept.toString().strip() : kept.toString();
    return text.isEmpty() && !all.toString().isBlank() ? new Row.Struck(all.toString()) : text;
  }

  /** A raised letter is a footnote's mark, and would be taken for a unit. */
  private static String raised(String text) {
    StringBuilder raised = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int at = LEVEL.indexOf(c);
      raised.append(at >= 0 ? RAISED.charAt(at) : c == 'o' ? '°' : Character.isLetter(c) ? '*' : c);
    }
    return raised.toString();
  }
}
