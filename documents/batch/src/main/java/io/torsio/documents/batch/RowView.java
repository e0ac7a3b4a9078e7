package io.torsio.documents.batch;

import io.torsio.documents.batch.layout.AxisList;
import io.torsio.documents.table.TableWriter;
import io.torsio.i18n.Texts;
import io.torsio.services.request.Ids;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What came of one row. What it does not have is empty.
 *
 * @param name the row's first cell
 * @param notChecked the ids of the checks of speed, bores and misalignment that lacked their input
 */
public record RowView(
    String name,
    Status status,
    String coupling,
    String orderCode,
    @Nullable Double utilisation,
    String governingCheck,
    String message,
    String notChecked) {
  /** How a row ends. */
  public enum Status {
    OK,
    NONE,
    ERROR,
    /** It is no axis, and has no status in the result. */
    CARRIED
  }

  /**
   * How it ends, as the last word of a text's key. A fitted coupling that does not suit is not the
   * same as none that does.
   */
  public String ending() {
    return status == Status.NONE && !coupling.isEmpty() ? "fitted" : Ids.of(status);
  }

  /** The names of the checks that were not made. */
  public String skipped(Texts texts) {
    return Stream.of(notChecked.split(" ", -1))
        .map(id -> texts.get("check." + id))
        .collect(Collectors.joining(", "));
  }

  /** In the order of {@link AxisList#RESULTS}. */
  List<Object> cells() {
    Object marked =
        switch (status) {
          case OK -> new TableWriter.Marked("ok", TableWriter.Tone.GOOD);
          case NONE -> new TableWriter.Marked("none", TableWriter.Tone.DOUBTFUL);
          case ERROR -> new TableWriter.Marked("error", TableWriter.Tone.BAD);
          case CARRIED -> "";
        };
    return List.of(
        marked,
        coupling,
        orderCode,
        utilisation == null ? "" : utilisation,
        governingCheck,
        message,
        notChecked);
  }
}
