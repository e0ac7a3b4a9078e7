package io.torsio.documents.batch;

import io.torsio.documents.batch.heading.Headings;
import io.torsio.documents.batch.layout.AxisList;
import io.torsio.files.InputFile;
import io.torsio.i18n.Language;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.motors.Motor;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.InputFields;
import io.torsio.services.request.TableSettings;
import io.torsio.services.spi.MotorListReader;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads a table of motors as a list of axes is read, with a field standing for each of its columns.
 */
record MotorList(InputFields fields) implements MotorListReader {
  @Inject
  MotorList {}

  @Override
  public List<Motor> read(InputFile file, TableSettings settings, List<Finding> warnings)
      throws IOException {
    Map<Field<?>, String> keys =
        new HashMap<>(Map.of(Fields.ID, "type", Fields.AUTHOR, "maker", Fields.PROJECT, "source"));
    MotorRows.RATINGS.forEach((field, rating) -> keys.put(field, rating.key()));
    try (AxisList list =
        AxisList.open(
            file.inEncoding(settings.encoding()),
            settings.sheet(),
            settings.map(),
            Headings.ofMotors(fields, keys),
            fields,
            fields.draft(Language.ENGLISH))) {
      MotorRows rows = new MotorRows(file.name(), list, Headings.of(fields));
      List<Motor> motors = rows.read();
      rows.warnings().forEach(warning -> warnings.add(inTable(file, warning)));
      return motors;
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          e.faults().stream().map(fault -> inTable(file, fault)).toList());
    }
  }

  /**
   * It goes by the setting that named the table, so that any setting in its text is that table's.
   */
  private static Finding inTable(InputFile file, Finding finding) {
    boolean hasColumn = !List.of(file.name(), "sheet", "map", "encoding").contains(finding.field());
    return Finding.of(
        "motors",
        "motor.in-table",
        hasColumn ? file.name() + ": " + finding.field() : file.name(),
        finding.message());
  }
}
