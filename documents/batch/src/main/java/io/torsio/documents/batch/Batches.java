package io.torsio.documents.batch;

import io.torsio.documents.batch.heading.Headings;
import io.torsio.documents.batch.layout.AxisList;
import io.torsio.documents.table.TableFormat;
import io.torsio.documents.table.TableWriter;
import io.torsio.files.WholeFile;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.selection.axis.Application;
import io.torsio.services.calculation.Answer;
import io.torsio.services.calculation.AxisInput;
import io.torsio.services.calculation.AxisReader;
import io.torsio.services.calculation.Calculator;
import io.torsio.services.input.InputFields;
import io.torsio.services.request.AxisRequest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Selects for every row of a table, and writes a table to fill in. Thread-safe. */
public final class Batches {
  private final AxisReader reader;
  private final InputFields fields;
  private final Calculator calculator;

  @Inject
  Batches(AxisReader reader, InputFields fields, Calculator calculator) {
    this.reader = reader;
    this.fields = fields;
    this.calculator = calculator;
  }

  /**
   * A bad row is reported in its place, and the others go on.
   *
   * @throws InvalidInputException if the request or the table as a whole cannot be used
   */
  public BatchView run(BatchRequest request, BatchListener listener) throws IOException {
    AxisRequest axis = request.defaults().and(request.result().faults());
    AxisInput defaults =
        reader.read(
            request.parts() == null ? axis : axis.and(request.parts().faults()),
            request.shortlist());
    InvalidInputException.throwIfAny(defaults.faults());
    Function<Application, Answer> answers = calculator.answers(defaults);
    try (AxisList list =
        AxisList.open(
            request.table(),
            request.sheet(),
            request.map(),
            Headings.of(fields),
            fields,
            defaults.draft())) {
      return new Batch(list, request, listener)
          .run(
              new RowSelection.Means(
                  answers,
                  (draft, remarks) -> calculator.select(defaults.with(draft, remarks)),
                  new Trials(answers, calculator::suits),
                  new BatchTemplate(fields)));
    }
  }

  /** Writes a column for every field, and one axis as an example. The faults are the adapter's. */
  public void template(TableOutput output, List<Finding> faults, Texts texts) throws IOException {

    InvalidInputException.throwIfAny(
        Stream.concat(faults.stream(), output.faults().stream()).toList());
    output.refuseToReplace();
    try (WholeFile file = output.create()) {
      new BatchTemplate(fields)
          .write(
              file.stream(),
              output.format(TableFormat.CSV),
              output.dialect(TableWriter.Dialect.forExcel(texts.language())),
              texts);
      file.commit();
    }
  }
}
