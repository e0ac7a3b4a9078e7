package io.torsio.documents.batch;

import io.torsio.codes.Part;
import io.torsio.documents.table.TableWriter;
import io.torsio.services.wording.Ids;
import java.util.List;

/**
 * What came of one row.
 *
 * @param cells the whole row to write: the input's cells, then those of {@link #COLUMNS}
 * @param parts of one coupling; none unless a parts list is wanted and the row has a recommendation
 * @param quantity how many couplings the row stands for
 */
record Outcome(Status status, List<Object> cells, List<Part> parts, long quantity) {
  static final List<String> COLUMNS =
      List.of("status", "coupling", "orderCode", "utilisation", "governingCheck", "message");

  enum Status {
    OK(TableWriter.Tone.GOOD),
    NONE(TableWriter.Tone.DOUBTFUL),
    ERROR(TableWriter.Tone.BAD);

    private final TableWriter.Tone tone;

    Status(TableWriter.Tone tone) {
      this.tone = tone;
    }

    TableWriter.Marked cell() {
      return new TableWriter.Marked(Ids.of(this), tone);
    }
  }
}
