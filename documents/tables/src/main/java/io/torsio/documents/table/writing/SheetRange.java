package io.torsio.documents.table.writing;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Corrects the range that a written sheet states. fastexcel always states A1, and a reader that
 * streams then sees one cell.
 */
final class SheetRange {
  private static final int HEAD = 4096;

  private SheetRange() {}

  /** Copies the workbook to a stream, which is left open. */
  static void state(Path workbook, String range, OutputStream out) throws IOException {
    OutputStream kept =
        new BufferedOutputStream(out, 1 << 16) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
    try (ZipFile from = new ZipFile(workbook.toFile());
        ZipOutputStream to = new ZipOutputStream(kept)) {
      to.setLevel(1);
      for (ZipEntry entry : Collections.list(from.entries())) {
        ZipEntry copy = new ZipEntry(entry.getName());
        copy.setTimeLocal(LocalDateTime.parse("2000-01-01T00:00"));
        to.putNextEntry(copy);
        try (InputStream in = from.getInputStream(entry)) {
          String head = new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
          to.write(
              head.replace("<dimension ref=\"A1\"/>", "<dimension ref=\"" + range + "\"/>")
                  .getBytes(StandardCharsets.ISO_8859_1));
          in.transferTo(to);
        }
      }
    }
  }
}
