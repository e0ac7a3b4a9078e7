package io.torsio.documents.batch.layout;

import io.torsio.message.Finding;
import io.torsio.message.Message;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.Draft;
import io.torsio.services.input.FieldReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Takes a title block's values for every row, and names what it cannot take. */
record TitleValues(Reading reading, List<Column> columns, char decimalMark, Remarks remarks) {
  /**
   * Puts them into the draft, and returns those that the calculation uses as texts that read the
   * same anywhere.
   */
  Map<Field<?>, String> apply(TitleBlock title, boolean mechanism, Draft defaults) {
    Map<Field<?>, String> values = new LinkedHashMap<>();
    Map<Field<?>, String> places = new HashMap<>();
    for (TitleBlock.Entry entry : title.entries()) {
      Field<?> field = entry.meaning().field();
      List<Finding> unfit = new ArrayList<>();
      FieldReader plain = reading.reader(entry.meaning(), entry.shown(), unfit);
      FieldReader reader = decimalMark == 0 ? plain : plain.inTable(decimalMark);
      Object value = defaults.copy().put(reader, entry.value()).value(field).orElse(null);
      boolean hasPeak = defaults.has(Fields.PEAK_TORQUE) || Column.has(columns, Fields.PEAK_TORQUE);
      boolean unknownMotor =
          field.equals(Fields.MOTOR) && !defaults.faultsOfMotor(String.valueOf(value)).isEmpty();
      // Beside the axes' peaks, a title's power may well be the whole machine's.
      boolean spare =
          hasPeak && (field.equals(Fields.POWER) || field.equals(Fields.HOLDING_TORQUE));
      if (hasPeak && unknownMotor) {
        continue;
      }
      // The machine's mass is no axis's, and a rated speed is not the highest.
      if (value == null
          || spare
          || unknownMotor
          || (field.equals(Fields.RATED_SPEED) && !Column.has(columns, Fields.POWER))
          || !unfit.isEmpty()
          || entry.meaning().doubtful()
          || (field.group() == Field.Group.MECHANISM && !mechanism)) {
        unused(entry.place(), entry.shown());
        noteGearbox(entry.shown());
      } else if (field.group() == Field.Group.LABELS) {
        defaults.put(reader, entry.value());
      } else if (values.containsKey(field)
          && !FieldReader.asText(value).equals(values.get(field))) {
        String first = places.getOrDefault(field, "");
        remarks.faults.add(
            Finding.of(reading.source(), "batch.two-values", first, entry.place(), field.key()));
      } else {
        defaults.put(reader, entry.value());
        values.put(field, FieldReader.asText(value));
        places.put(field, entry.place());
        remarks.understanding.add(
            Message.of("batch.for-all", entry.place(), entry.shown(), field.key()));
      }
    }
    name(title);
    return values;
  }

  /** For the texts above the table, and for the notes among its first rows. */
  void name(TitleBlock title) {
    remarks.faults.addAll(new StrayUnits(reading.source(), columns).in(title.texts()));
    mention(title, Integer.MAX_VALUE);
    title.texts().values().forEach(this::noteGearbox);
  }

  private void unused(String place, String text) {
    if (reading.headings().areOfAxes()) {
      remarks.warnAll(reading.source(), "batch.unused-cell", place, text);
    }
  }

  private void noteGearbox(String text) {
    if (reading.headings().lexicon().namesAGearbox(text) && text.matches("(?s).*[0-9].*")) {
      remarks.gearboxes.add(text);
    }
  }

  /**
   * For what stands on other sheets and in comments. It need not be about this list, so it refuses
   * nothing.
   */
  void mention(TitleBlock block, int most) {
    StrayUnits units = new StrayUnits(reading.source(), columns);
    Map<String, String> telling = block.telling(reading.headings());
    block.texts().entrySet().stream()
        .filter(text -> telling.containsKey(text.getKey()) || units.contradict(text.getValue()))
        .limit(most)
        .forEach(text -> unused(text.getKey(), text.getValue()));
  }
}
