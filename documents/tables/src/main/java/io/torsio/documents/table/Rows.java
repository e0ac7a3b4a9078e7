package io.torsio.documents.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rows of one format, from the first on. */
interface Rows extends Closeable {
  /** Null at the end. */
  @Nullable Row next() throws IOException;

  /** Only a workbook has any. */
  default MergedCells mergedCells() {
    return new MergedCells();
  }

  /** The sheet that they are from, if the file has several. */
  default Optional<String> sheet() {
    return Optional.empty();
  }
}
