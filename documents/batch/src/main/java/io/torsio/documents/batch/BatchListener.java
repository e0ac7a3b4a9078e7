package io.torsio.documents.batch;

import io.torsio.documents.batch.layout.AxisList;
import io.torsio.documents.batch.layout.OutlineView;
import io.torsio.message.Finding;
import io.torsio.message.Message;
import io.torsio.services.calculation.Calculation;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a batch while it runs. */
public interface BatchListener {
  BatchListener NONE = new BatchListener() {};

  /**
   * How the file is read, as far as that is known. It is told also where the list is then refused.
   */
  default void outlined(OutlineView outline) {}

  /** The list whose rows are about to be read. */
  default void opened(AxisList list) {}

  /** Before the first row: how the columns were understood. */
  default void started(List<Message> understanding) {}

  /** Something is not used although it could matter. */
  default void warn(Finding warning) {}

  /**
   * So many rows are written.
   *
   * @param readInStep whether the input is read no further than its rows are done
   */
  default void advanced(long rows, boolean readInStep) {}

  /** An axis has been written. They come in the order of the list. */
  default void finished(AxisView axis) {}

  /** So many of a dossier's axes have their pages. */
  default void bound(long axes, long all) {}

  /** What takes each valid axis's whole calculation, such as a folder of sheets. */
  default Calculation.@Nullable Receiver receiver() throws IOException {
    return null;
  }
}
