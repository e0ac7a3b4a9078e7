package io.torsio.documents.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Text for a terminal of 100 columns: wrapped paragraphs and aligned tables, in colour if it has
 * colour.
 */
public final class Screen {
  public static final int WIDTH = 100;
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private final Charset charset;
  private final boolean colours;
  private final StringBuilder text = new StringBuilder();

  /** How a text stands out. */
  public enum Style {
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
  public record Cell(String text, Style style, boolean right) {
    public static Cell of(String text) {
      return new Cell(text, Style.PLAIN, false);
    }

    public static Cell number(String text) {
      return new Cell(text, Style.PLAIN, true);
    }

    /** A row of names, and then numbers in that style. */
    static List<Cell> row(List<String> names, List<String> numbers, Style style) {
      return Stream.concat(
              names.stream().map(Cell::of),
              numbers.stream().map(number -> number(number).in(style)))
          .toList();
    }

    public Cell in(Style other) {
      return new Cell(text, other, right);
    }
  }

  public Screen(Charset charset, boolean colours) {
    this.charset = charset;
    this.colours = colours;
  }

  public Screen blank() {
    text.append('\n');
    return this;
  }

  public Screen heading(String line) {
    return line(line, Style.BOLD);
  }

  public Screen line(String line, Style style) {
    wrap(shown(line), WIDTH).forEach(part -> text.append(paint(part, style)).append('\n'));
    return this;
  }

  /** Later lines are indented by as much as the lead is long. */
  public Screen paragraph(String lead, String paragraph) {
    String start = shown(lead);
    for (String part : wrap(shown(paragraph), WIDTH - start.length())) {
      text.append(start).append(part).append('\n');
      start = " ".repeat(start.length());
    }
    return this;
  }

  /** Not wrapped, for a command to copy or a message to search for. */
  public Screen unbroken(String line) {
    text.append(shown(line)).append('\n');
    return this;
  }

  /** The last column takes the room that is left, and wraps. */
  public Screen table(List<List<Cell>> rows) {
    return table(rows, true);
  }

  /** Texts in plain columns. */
  public Screen columns(Stream<List<String>> rows) {
    return table(rows.map(row -> row.stream().map(Cell::of).toList()).toList());
  }

  /** A paragraph behind its label, unless it is empty. */
  public Screen labelled(String label, String paragraph) {
    return paragraph.isEmpty() ? this : paragraph(label, paragraph);
  }

  /** Each row is one line; what does not fit is cut. */
  public Screen list(List<List<Cell>> rows) {
    return table(rows, false);
  }

  @Override
  public String toString() {
    return text.toString();
  }

  public void writeTo(OutputStream out) throws IOException {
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
    return Transliteration.to(charset, CONTROL.matcher(line).replaceAll(" "));
  }

  private String paint(String content, Style style) {
    return colours && style != Style.PLAIN && !content.isEmpty()
        ? "\033[" + style.code + "m" + content + "\033[0m"
        : content;
  }
}
