package io.torsio.documents.table;

import io.torsio.message.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Refuses a workbook that would unpack to too much, before it is read. */
final class WorkbookSize {

  private WorkbookSize() {}

  /**
   * First by the sizes that the archive states, which is instant; then by unpacking, since they may
   * lie.
   */
  static void check(String source, Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.size() > TableLimits.PARTS) {
        throw tooIntricate(source);
      }
      List<? extends ZipEntry> entries = Collections.list(zip.entries());
      long total = 0;
      for (ZipEntry entry : entries) {
        total += entry.getSize();
        boolean heldInMemory =
            entry.getName().endsWith(".xml")
                && !entry.getName().contains("worksheets/")
                && !entry.getName().contains("calcChain")
                && !entry.getName().equals("content.xml");
        if (entry.getSize() < 0
            || total > (long) TableLimits.WORKBOOK_MIB << 20
            || (heldInMemory && entry.getSize() > TableLimits.WORKBOOK_PART_MIB << 20)) {
          throw tooLarge(source);
        }
      }
      for (ZipEntry entry : entries) {
        try (InputStream in = zip.getInputStream(entry)) {
          if (!isAsStated(in, entry)) {
            throw tooLarge(source);
          }
        }
      }
    }
  }

  private static boolean isAsStated(InputStream in, ZipEntry entry) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      size += count;
      if (size > entry.getSize()) {
        return false;
      }
    }
    return true;
  }

  static InvalidInputException tooIntricate(String source) {
    return InvalidInputException.Kind.UNREADABLE.of(
        source, "table.intricate-workbook", TableLimits.PARTS, TableLimits.DEEPEST);
  }

  static InvalidInputException tooLarge(String source) {
    return InvalidInputException.Kind.TOO_LARGE.of(
        source, "table.large-workbook", TableLimits.WORKBOOK_MIB, TableLimits.WORKBOOK_PART_MIB);
  }
}
