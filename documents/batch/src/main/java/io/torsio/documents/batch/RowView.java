package io.torsio.documents.batch;

import io.torsio.documents.table.TableWriter;
import io.torsio.services.request.Ids;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of one row. What it does not have is empty.
 *
 * @param name the row's first cell
 */
public record RowView(
    String name,
    Status status,
    String coupling,
    String orderCode,
    @Nullable Double utilisation,
    String governingCheck,
    String message) {
  /** What a result adds to the input's columns. */
  static final List<String> COLUMNS =
      List.of("status", "coupling", "orderCode", "utilisation", "governingCheck", "message");

  /** How a row ends. */
  public enum Status {
    OK(TableWriter.Tone.GOOD),
    NONE(TableWriter.Tone.DOUBTFUL),
    ERROR(TableWriter.Tone.BAD);

    private final TableWriter.Tone tone;

    Status(TableWriter.Tone tone) {
      this.tone = tone;
    }
  }

  List<Object> cells() {
    return List.of(
        new TableWriter.Marked(Ids.of(status), status.tone),
        coupling,
        orderCode,
        utilisation == null ? "" : utilisation,
        governingCheck,
        message);
  }
}
