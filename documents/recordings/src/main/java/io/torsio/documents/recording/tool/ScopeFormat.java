package io.torsio.documents.recording.tool;

import io.torsio.documents.recording.Layout;
import io.torsio.documents.recording.PlainLayout;
import io.torsio.documents.recording.RecordingFormat;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.Table;
import java.io.IOException;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** A TwinCAT Scope export, whose header is known by the lines above it. */
public final class ScopeFormat implements RecordingFormat.OfTable {
  /** More than any row can score by its width. */
  private static final int CERTAIN = 2000;

  /** Whether the line is the first or the header of an export that is parted by single blanks. */
  static boolean isBlankSeparated(String line) {
    return line.startsWith(ScopeExport.NAME + " ") && !line.contains("  ");
  }

  @Override
  public ToIntFunction<Row> headerScore() {
    return new ToIntFunction<>() {
      private long endOfPreamble = Long.MAX_VALUE;

      @Override
      public int applyAsInt(Row row) {
        int width = row.filledWidth();
        // Scope 2 has the second of these words.
        if (row.text(0).matches("Endtime.*|EndRecord.*")) {
          endOfPreamble = row.number();
        }
        if (!row.text(0).equals(ScopeExport.NAME) || width < 2) {
          return 0;
        }
        return row.number() > endOfPreamble ? CERTAIN + width : width > 2 ? width : 1;
      }
    };
  }

  @Override
  public Optional<Layout> layoutOf(String source, Table table) throws IOException {
    boolean own =
        table.header().text(0).equals(ScopeExport.NAME) && !PlainLayout.namesTime(table.header());
    return own ? Optional.of(new ScopeExport(source, table).layout()) : Optional.empty();
  }
}
