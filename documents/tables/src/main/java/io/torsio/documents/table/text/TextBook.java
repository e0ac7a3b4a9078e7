package io.torsio.documents.table.text;

import io.torsio.documents.table.Book;
import io.torsio.documents.table.Rows;
import io.torsio.documents.table.TableFormat;
import io.torsio.files.InputFile;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Separated text or JSON Lines. It has one sheet, which can be read once. */
public final class TextBook extends Book {
  /** So many bytes tell the encoding, and so many characters the separator. */
  public static final int PEEK = 1 << 17;

  /** An object, perhaps after a comment, which then is one bad row. */
  private static final Pattern JSON_LINES = Pattern.compile("\\s*+((//|#|```).*+\\s*+)?\\{");

  private final Rows rows;

  private TextBook(
      String source, TableFormat format, char separator, List<Finding> warnings, Rows rows) {
    super(source, format, separator, warnings, rows);
    this.rows = rows;
  }

  /** The head is a copy of the first bytes, which the stream still has. */
  public static Book open(InputFile file, byte[] head, InputStream in) throws IOException {
    String source = file.name();
    Optional<Charset> guessed = file.charset() == null ? CodePages.guess(head) : Optional.empty();
    List<Finding> warnings =
        guessed.stream()
            .map(charset -> Finding.of("encoding", "table.guessed-encoding", charset.name()))
            .toList();
    String encoding =
        guessed
            .filter(charset -> !charset.equals(CodePages.WESTERN))
            .map(Charset::name)
            .orElse(null);
    BufferedReader text = new BufferedReader(file.inEncoding(encoding).decode(in));
    text.mark(PEEK + 1);
    String start = startOf(text, PEEK);
    text.reset();
    if (new String(head, StandardCharsets.ISO_8859_1).startsWith("%PDF") || start.contains("\0")) {
      throw InvalidInputException.Kind.UNREADABLE.of(source, "table.not-text");
    }
    if (start.stripLeading().matches("(?s)\\[\\s*\\{.*")) {
      throw InvalidInputException.Kind.UNREADABLE.of(source, "table.json-array");
    }
    if (JSON_LINES.matcher(start).lookingAt()) {
      try (text) {
        return new TextBook(
            source, TableFormat.JSONL, ',', warnings, JsonLinesRows.open(source, text));
      }
    }
    char separator = Separators.of(start, text);
    return new TextBook(
        source, TableFormat.CSV, separator, warnings, new TextRows(source, text, separator, start));
  }

  @Override
  public List<Sheet> sheets() {
    return List.of(new Sheet("", false));
  }

  @Override
  protected Rows rows(Sheet sheet) {
    return rows;
  }

  /** Reads so many characters, or all of a shorter text. */
  public static String startOf(Reader text, int most) throws IOException {
    char[] start = new char[most];
    int length = 0;
    for (int count = 0;
        count >= 0 && length < most;
        count = text.read(start, length, most - length)) {
      length += count;
    }
    return new String(start, 0, length);
  }
}
