package io.torsio.documents.table.reading;

import io.torsio.documents.table.Book;
import io.torsio.documents.table.text.TextBook;
import io.torsio.documents.table.workbook.Archive;
import io.torsio.files.InputFile;
import io.torsio.message.InvalidInputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Opens a file of any format, which is told by its content. */
public final class Books {
  private Books() {}

  /**
   * Opens a file.
   *
   * @throws InvalidInputException if it is no table, or is past a limit
   */
  public static Book open(InputFile file) throws IOException {
    InputStream in = new BufferedInputStream(file.open());
    try {
      in.mark(TextBook.PEEK);
      byte[] head = in.readNBytes(TextBook.PEEK);
      in.reset();
      String magic = new String(head, 0, Math.min(4, head.length), StandardCharsets.ISO_8859_1);
      if (magic.equals("PK\3\4")) {
        try (in) {
          return Archive.open(file.name(), in);
        }
      }
      if (magic.equals("\u00D0\u00CF\u0011\u00E0")) {
        throw InvalidInputException.Kind.UNREADABLE.of(file.name(), "table.old-excel");
      }
      return TextBook.open(file, head, in);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }
}
