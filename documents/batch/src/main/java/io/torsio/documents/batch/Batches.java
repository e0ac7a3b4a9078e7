package io.torsio.documents.batch;

import com.google.inject.Provider;
import io.torsio.documents.batch.heading.Headings;
import io.torsio.documents.batch.layout.AxisList;
import io.torsio.documents.batch.layout.ListSettings;
import io.torsio.documents.table.Book;
import io.torsio.documents.table.TableFormat;
import io.torsio.documents.table.TableWriter;
import io.torsio.documents.table.reading.Books;
import io.torsio.files.InputFile;
import io.torsio.files.WholeFile;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.motors.Motor;
import io.torsio.selection.axis.Fields;
import io.torsio.services.calculation.AxisInput;
import io.torsio.services.calculation.AxisReader;
import io.torsio.services.calculation.Calculator;
import io.torsio.services.input.InputFields;
import io.torsio.services.input.MotorLookup;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.TableSettings;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Selects for every axis of a table, and writes a table to fill in. Thread-safe. */
public final class Batches {
  private final AxisReader reader;
  private final InputFields fields;
  private final Calculator calculator;
  private final Provider<MotorLookup> motors;

  @Inject
  Batches(
      AxisReader reader, InputFields fields, Calculator calculator, Provider<MotorLookup> motors) {
    this.motors = motors;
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
    return run(request, listener, null);
  }

  /**
   * Where a second result and order list go, in the list's own format, and who is told of each axis
   * in turn. The streams are left open.
   */
  public record Copies(OutputStream result, OutputStream order, Consumer<AxisView> axes) {}

  /**
   * With copies, the values for the whole table are written into the result, so that it stands
   * alone.
   */
  public BatchView run(BatchRequest request, BatchListener listener, @Nullable Copies copies)
      throws IOException {
    AxisRequest axis = request.defaults().and(request.result().faults());
    AxisInput defaults =
        reader
            .read(
                request.parts() == null ? axis : axis.and(request.parts().faults()),
                request.shortlist())
            .withoutCases();
    if (request.motors() != null) {
      defaults =
          defaults.with(
              defaults.draft().motors(motorsOf(request.motors(), listener)), defaults.remarks());
    }
    InvalidInputException.throwIfAny(defaults.faults());
    AxisSelection.Means means =
        new AxisSelection.Means(
            calculator,
            defaults,
            calculator.answers(defaults),
            new BatchTemplate(fields),
            request.table().name());
    List<TableOutput> results = new ArrayList<>(List.of(request.result()));
    List<TableOutput> orders = new ArrayList<>(Stream.ofNullable(request.parts()).toList());
    if (copies != null) {
      results.add(TableOutput.likeInput(copies.result));
      orders.add(TableOutput.likeInput(copies.order));
    }
    try (AxisList list =
        AxisList.open(
            request.table(),
            copies == null ? request.settings() : request.settings().keepingDefaults(),
            Headings.of(fields),
            fields,
            defaults.draft(),
            listener::outlined)) {
      return new Batch(list, request, listener, copies == null ? listener::finished : copies.axes)
          .run(means, results, orders);
    }
  }

  private MotorLookup motorsOf(InputFile table, BatchListener listener) throws IOException {
    List<Finding> warnings = new ArrayList<>();
    List<Motor> own = new MotorList(fields).read(table, TableSettings.NONE, warnings);
    warnings.forEach(listener::warn);
    return new MotorLookup(() -> motors.get().table().with(own));
  }

  /** Whether a table has a column that a list of axes would have, and a recording would not. */
  public boolean isList(InputFile table) throws IOException {
    Set<String> keys = new HashSet<>();
    try (AxisList list =
        AxisList.open(
            table,
            ListSettings.of(null, List.of()),
            Headings.of(fields),
            fields,
            fields.draft(Language.ENGLISH),
            outline -> outline.columns().forEach(column -> keys.add(column.meaning())))) {
      return list.isResult() || describesAxes(keys);
    } catch (InvalidInputException refused) {
      return describesAxes(keys);
    }
  }

  private static boolean describesAxes(Set<String> keys) {
    return Stream.of(
            Fields.ID, Fields.MOTOR, Fields.MOTOR_SHAFT, Fields.LOAD_SHAFT, Fields.MECHANISM)
        .anyMatch(field -> keys.contains(field.key()));
  }

  /** Whether a table has the columns of a result among its first rows. */
  public static boolean isResult(InputFile table) throws IOException {
    try (Book book = Books.open(table)) {
      return book.read(book.sheets(null).get(0)).top().stream()
          .anyMatch(row -> row.texts().containsAll(AxisList.RESULTS.subList(0, 3)));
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
