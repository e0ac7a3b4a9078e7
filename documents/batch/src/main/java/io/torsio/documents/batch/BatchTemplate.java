package io.torsio.documents.batch;

import com.google.common.collect.ImmutableMap;
import io.torsio.documents.table.TableFormat;
import io.torsio.documents.table.TableWriter;
import io.torsio.documents.table.writing.TableWriters;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Quantity;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.Draft;
import io.torsio.services.input.InputFields;
import io.torsio.services.view.FieldView;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A sheet to fill in: a column for every field, with its unit, and one axis as an example.
 * Immutable.
 */
final class BatchTemplate {
  /** These are the usual fields, which come first. */
  private static final Map<Field<?>, Double> EXAMPLE =
      ImmutableMap.of(
          Fields.PEAK_TORQUE,
          7.16,
          Fields.RATED_TORQUE,
          2.39,
          Fields.SPEED,
          3000.0,
          Fields.MOTOR_INERTIA,
          1.59e-4,
          Fields.LOAD_INERTIA,
          6e-4,
          Fields.MOTOR_SHAFT,
          19.0,
          Fields.LOAD_SHAFT,
          12.0,
          Fields.RADIAL,
          0.05,
          Fields.AXIAL,
          0.1,
          Fields.ANGULAR,
          0.3);

  private static final double DECIMALS = 1e5;

  private final InputFields fields;
  private final List<String> exampleNames;

  BatchTemplate(InputFields fields) {
    this.fields = fields;
    exampleNames =
        fields.textsInAllLanguages().stream().map(texts -> texts.get("batch.example")).toList();
  }

  /** An example whose values were typed over is the user's axis, whatever it is still called. */
  boolean isExample(String name, Draft row) {
    return exampleNames.contains(name)
        && EXAMPLE.entrySet().stream()
            .allMatch(
                example ->
                    row.value(example.getKey())
                        .filter(
                            value ->
                                Math.abs(((Quantity) value).value() / example.getValue() - 1)
                                    < 0.005)
                        .isPresent());
  }

  void write(OutputStream out, TableFormat format, TableWriter.Dialect dialect, Texts texts)
      throws IOException {
    List<Field<?>> columns =
        Stream.concat(
                Stream.concat(
                    EXAMPLE.keySet().stream(),
                    Stream.of(Fields.MOTOR, Fields.LOAD_TYPE, Fields.CASE)
                        .filter(fields.all()::contains)),
                fields.all().stream())
            .distinct()
            .filter(field -> !field.equals(Fields.ID))
            .toList();
    List<String> header =
        new ArrayList<>(List.of(FieldView.label(Fields.ID, texts), texts.get("batch.quantity")));
    List<Object> example = new ArrayList<>(List.of(texts.get("batch.example"), 1.0));
    Map<Integer, List<String>> choices = new TreeMap<>();
    for (Field<?> field : columns) {
      choices.put(header.size(), List.copyOf(FieldView.of(field, texts).choices().values()));
      header.add(heading(field, texts));
      Double value = EXAMPLE.get(field);
      example.add(
          value == null
              ? ""
              : Math.rint(texts.notation().convert(field.dimension().of(value)) * DECIMALS)
                  / DECIMALS);
    }
    try (TableWriter writer = TableWriters.start(format, dialect, out, header)) {
      choices.forEach(writer::offer);
      writer.write(example);
      writer.finish();
    }
  }

  /** A position error's unit depends on each row's mechanism. Windows-1252 has no raised minus. */
  private static String heading(Field<?> field, Texts texts) {
    String unit =
        field.equals(Fields.MAX_POSITION_ERROR)
            ? ""
            : texts.notation().unit(field.dimension()).replace("min⁻¹", "1/min");
    return FieldView.label(field, texts)
        + (unit.isEmpty() ? "" : " [" + unit + "]")
        + (field.equals(Fields.PEAK_TORQUE) ? " *" : "");
  }
}
