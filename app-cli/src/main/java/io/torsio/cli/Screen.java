package io.torsio.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/**
 * Text for a terminal of 100 columns: wrapped paragraphs and aligned tables, in colour if it has
 * colour.
 */
final class Screen {
  static final int WIDTH = 100;

  private final Charset charset;
  private final boolean colours;
  private final StringBuilder text = new StringBuilder();

  enum Style {
    PLAIN(""),
    BOLD("1"),
    GOOD("32"),
    DOUBTFUL("33"),
    BAD("31");

    private final String code;

    Style(String code) {
      this.code = code;
    }
  }

  /** A table's cell. */
  record Cell(String text, Style style, boolean right) {
    static Cell of(String text) {
      return new Cell(text, Style.PLAIN, false);
    }

    static Cell number(String text) {
      return new Cell(text, Style.PLAIN, true);
    }

    Cell in(Style other) {
      return new Cell(text, other, right);
    }
  }

  Screen(Charset charset, boolean colours) {
    this.charset = charset;
    this.colours = colours;
  }

  Screen blank() {
    text.append('\n');
    return this;
  }

  Screen heading(String line) {
    return line(line, Style.BOLD);
  }

  Screen line(String line, Style style) {
    wrap(shown(line), WIDTH).forEach(part -> text.append(paint(part, style)).append('\n'));
    return this;
  }

  /** Later lines are indented by as much as the lead is long. */
  Screen paragraph(String lead, String paragraph) {
    String start = shown(lead);
    for (String part : wrap(shown(paragraph), WIDTH - start.length())) {
      text.append(start).append(part).append('\n');
      start = " ".repeat(start.length());
    }
    return this;
  }

  /** Not wrapped, for a command to copy or a message to search for. */
  Screen unbroken(String line) {
    text.append(shown(line)).append('\n');
    return this;
  }

  /** The last column takes the room that is left, and wraps. */
  Screen table(List<List<Cell>> rows) {
    return table(rows, true);
  }

  /** Each row is one line; what does not fit is cut. */
  Screen list(List<List<Cell>> rows) {
    return table(rows, false);
  }

  @Override
  public String toString() {
    return text.toString();
  }

  void writeTo(OutputStream out) throws IOException {
    out.write(text.toString().getBytes(charset));
    out.flush();
  }

  private Screen table(List<List<Cell>> rows, boolean wraps) {
    int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
    for (List<Cell> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], shown(row.get(i).text).length());
      }
    }
    for (List<Cell> row : rows) {
      StringBuilder line = new StringBuilder();
      int used = 0;
      for (int i = 0; i < widths.length; i++) {
        Cell cell = row.get(i);
        String content = shown(cell.text);
        String gap = " ".repeat(widths[i] - content.length());
        if (i == widths.length - 1 && !cell.right) {
          line.append("  ").append(paint(last(content, used + 2, wraps), cell.style));
        } else if (widths[i] > 0) {
          line.append("  ")
              .append(cell.right ? gap : "")
              .append(paint(content, cell.style))
              .append(cell.right ? "" : gap);
          used += widths[i] + 2;
        }
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return this;
  }

  private static String last(String content, int used, boolean wraps) {
    int room = Math.max(20, WIDTH - used);
    if (wraps) {
      return String.join("\n" + " ".repeat(used), wrap(content, room));
    }
    return content.length() <= room ? content : wrap(content, room - 4).get(0) + " ...";
  }

  private static List<String> wrap(String paragraph, int room) {
    List<String> lines = new ArrayList<>();
    String rest = paragraph;
    while (rest.length() > room) {
      int space = lastBreak(rest, room);
      lines.add(rest.substring(0, space > 0 ? space : room));
      rest = rest.substring(space > 0 ? space + 1 : room);
    }
    lines.add(rest);
    return lines;
  }

  /** A number keeps the word after it, which is its unit or the rest of an order code. */
  private static int lastBreak(String text, int room) {
    int last = text.lastIndexOf(' ', room);
    int space = last;
    while (space > 0 && Character.isDigit(text.charAt(space - 1))) {
      space = text.lastIndexOf(' ', space - 1);
    }
    return space > 0 ? space : last;
  }

  /** Control characters go, so that a user's text cannot steer the terminal. */
  private String shown(String line) {
    char[] characters = line.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
    }
    return Transliteration.to(charset, new String(characters));
  }

  private String paint(String content, Style style) {
    return colours && style != Style.PLAIN && !content.isEmpty()
        ? "\033[" + style.code + "m" + content + "\033[0m"
        : content;
  }
}
