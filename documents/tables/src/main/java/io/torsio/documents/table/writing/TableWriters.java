package io.torsio.documents.table.writing;

import io.torsio.documents.table.TableFormat;
import io.torsio.documents.table.TableWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Gives the writer for each format. */
public final class TableWriters {
  private TableWriters() {}

  /** Starts a table with its header. */
  public static TableWriter start(
      TableFormat format, TableWriter.Dialect dialect, OutputStream out, List<String> header)
      throws IOException {
    return switch (format) {
      case CSV -> new TextWriter(out, dialect, header);
      case JSONL -> new JsonLinesWriter(out, header);
      case XLSX -> new WorkbookWriter(out, header);
    };
  }
}
