package io.torsio.services.calculation;

import io.torsio.message.Finding;
import io.torsio.selection.Assessment;
import io.torsio.selection.Selection;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/**
 * A selection together with what it was made from.
 *
 * @param subject the candidate that it is about
 */
public record Calculation(AxisInput input, Selection selection, Assessment subject) {
  /** Takes the calculations of a table's rows, from several threads at once. */
  @FunctionalInterface
  public interface Receiver {
    void receive(long row, Calculation calculation) throws IOException;
  }

  /** Those of reading, then the application's. */
  public List<Finding> warnings() {
    return Stream.concat(input.remarks().stream(), subject.warnings().stream()).toList();
  }
}
