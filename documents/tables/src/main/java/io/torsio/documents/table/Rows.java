package io.torsio.documents.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet, from the first on. */
public interface Rows extends Closeable {
  /** Null at the end. */
  @Nullable Row next() throws IOException;

  /** Known once a row has been read. */
  default Set<Integer> hiddenColumns() {
    return Set.of();
  }

  @Override
  default void close() throws IOException {}
}
