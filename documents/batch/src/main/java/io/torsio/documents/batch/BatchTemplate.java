package io.torsio.documents.batch;

import io.torsio.documents.table.TableFormat;
import io.torsio.documents.table.TableWriter;
import io.torsio.documents.table.writing.TableWriters;
import io.torsio.i18n.Texts;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.InputFields;
import io.torsio.services.view.FieldView;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A sheet to fill in: a column for every field, with its unit, and one axis as an example. */
final class BatchTemplate {
  private static final Map<Field<?>, Double> EXAMPLE =
      Map.ofEntries(
          Map.entry(Fields.PEAK_TORQUE, 7.16),
          Map.entry(Fields.RATED_TORQUE, 2.39),
          Map.entry(Fields.SPEED, 3000.0),
          Map.entry(Fields.MOTOR_INERTIA, 1.59e-4),
          Map.entry(Fields.LOAD_INERTIA, 6e-4),
          Map.entry(Fields.MOTOR_SHAFT, 19.0),
          Map.entry(Fields.LOAD_SHAFT, 12.0),
          Map.entry(Fields.RADIAL, 0.05),
          Map.entry(Fields.AXIAL, 0.1),
          Map.entry(Fields.ANGULAR, 0.3));

  private BatchTemplate() {}

  static void write(
      OutputStream out,
      TableFormat format,
      TableWriter.Dialect dialect,
      InputFields fields,
      Texts texts)
      throws IOException {
    List<String> header =
        new ArrayList<>(List.of(FieldView.label(Fields.ID, texts), texts.get("batch.quantity")));
    List<Object> example = new ArrayList<>(List.of(texts.get("batch.example"), 1.0));
    for (Field<?> field : fields.all()) {
      if (!field.equals(Fields.ID)) {
        // A position error's unit depends on each row's mechanism.
        String unit =
            field.equals(Fields.MAX_POSITION_ERROR) ? "" : texts.notation().unit(field.dimension());
        header.add(FieldView.label(field, texts) + (unit.isEmpty() ? "" : " [" + unit + "]"));
        Double value = EXAMPLE.get(field);
        example.add(
            value == null
                ? ""
                : Math.rint(texts.notation().convert(field.dimension().of(value)) * 1e5) / 1e5);
      }
    }
    TableWriter writer = TableWriters.start(format, dialect, out, header);
    writer.write(example);
    writer.finish();
  }
}
