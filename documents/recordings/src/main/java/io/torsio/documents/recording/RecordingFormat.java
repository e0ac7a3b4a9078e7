package io.torsio.documents.recording;

import io.torsio.documents.table.Row;
import io.torsio.documents.table.Table;
import java.io.IOException;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * How one tool writes its recordings. Another is added by binding it into this type's multibinder.
 * The formats of text are asked first, and bound ones before the built-in ones.
 */
public sealed interface RecordingFormat {
  /** A format that reads the file's text itself. */
  non-sealed interface OfText extends RecordingFormat {
    /**
     * Empty, with nothing read, if the file's {@linkplain RecordingFile#start start} is another's.
     */
    Optional<Layout> layoutOf(RecordingFile file) throws IOException;
  }

  /** A format that is a table, with any separator or in a workbook. */
  non-sealed interface OfTable extends RecordingFormat {
    /**
     * Scores the first rows of one table in turn: how much each looks like this format's header.
     */
    ToIntFunction<Row> headerScore();

    /** Empty, with no row taken, if the header is not this format's. */
    Optional<Layout> layoutOf(String source, Table table) throws IOException;
  }
}
