package io.torsio.documents.recording;

import io.torsio.documents.table.Row;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Gives rows in their file's order. */
@FunctionalInterface
public interface RowSource {
  /** Null at the end. */
  @Nullable Row next() throws IOException;
}
