package io.torsio.documents.sheet;

import io.torsio.files.json.FlatObject;
import io.torsio.i18n.Language;
import io.torsio.i18n.QuantityReader;
import io.torsio.message.Finding;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Migrates a sheet of format 1. Its attachment has a recording's values as if they were given, and
 * lacks those that a given value overruled. The printed text says that there was a recording, and
 * has the overruled values in its warnings.
 */
final class FirstFormat {
  private static final Pattern RECORDED =
      Pattern.compile("from the recording|aus der Aufzeichnung|dalla registrazione");
  private static final Pattern OVERRULED =
      Pattern.compile(
          "(?:but the recording shows|die Aufzeichnung zeigt aber|ma la registrazione mostra) ([0-9]+(?:[.,][0-9]+)?) (\\S+)\\.");

  /** A recording's values end the attachment, in this order. */
  private static final List<Field<?>> TAKEN_AS =
      List.of(Fields.PEAK_TORQUE, Fields.RATED_TORQUE, Fields.SPEED, Fields.STARTS_PER_HOUR);

  private static final List<Field<?>> RECORDED_AS =
      List.of(
          Fields.RECORDED_PEAK_TORQUE,
          Fields.RECORDED_RMS_TORQUE,
          Fields.RECORDED_SPEED,
          Fields.RECORDED_STARTS_PER_HOUR);

  private final List<FlatObject.Member> given;
  private final Map<Field<?>, Double> recorded = new LinkedHashMap<>();
  private final boolean peakIsLost;

  FirstFormat(List<FlatObject.Member> attached, String printed) {
    given = new ArrayList<>(attached);
    String text = printed.replaceAll("(?U)\\s+", " ");
    if (RECORDED.matcher(text).find()) {
      takeRecordedOffTheEnd();
    }
    for (Matcher shown = OVERRULED.matcher(text); shown.find(); ) {
      overruled(Double.parseDouble(shown.group(1).replace(',', '.')), shown.group(2));
    }
    peakIsLost = !recorded.isEmpty() && !recorded.containsKey(Fields.RECORDED_PEAK_TORQUE);
    if (peakIsLost) {
      // It was no more than a given peak, or a warning would have it.
      recorded.put(
          Fields.RECORDED_PEAK_TORQUE,
          givenPeak().orElse(recorded.getOrDefault(Fields.RECORDED_RMS_TORQUE, 0.0)));
    }
    // A printed number is rounded, and may be a hair beside an attached one.
    recorded.computeIfPresent(
        Fields.RECORDED_RMS_TORQUE,
        (field, rms) -> Math.min(rms, recorded.getOrDefault(Fields.RECORDED_PEAK_TORQUE, rms)));
  }

  /** The application as format 2 has it. */
  List<FlatObject.Member> members() {
    List<FlatObject.Member> members = new ArrayList<>(given);
    recorded.forEach((field, value) -> members.add(new FlatObject.Member(field.key(), value)));
    return members;
  }

  List<Finding> warnings(String source) {
    return peakIsLost ? List.of(Finding.of(source, "sheet.recorded-peak-lost")) : List.of();
  }

  private void takeRecordedOffTheEnd() {
    for (int i = TAKEN_AS.size() - 1; i >= 0 && !given.isEmpty(); i--) {
      FlatObject.Member last = given.get(given.size() - 1);
      if (last.key().equals(TAKEN_AS.get(i).key()) && last.value() instanceof Number value) {
        recorded.put(RECORDED_AS.get(i), value.doubleValue());
        given.remove(given.size() - 1);
      }
    }
  }

  /**
   * The peak's warning comes before the RMS torque's, and only where it is above the given peak.
   */
  private void overruled(double number, String unit) {
    for (Field<?> field : RECORDED_AS) {
      if (!recorded.containsKey(field) && QuantityReader.isUnit(unit, field.dimension())) {
        double value =
            QuantityReader.of(field.key(), field.dimension(), Language.ENGLISH)
                .inUnit(unit)
                .read(number)
                .value();
        if (!field.equals(Fields.RECORDED_PEAK_TORQUE)
            || value >= givenPeak().orElse(Double.POSITIVE_INFINITY)) {
          recorded.put(field, value);
          return;
        }
      }
    }
  }

  private Optional<Double> givenPeak() {
    return given.stream()
        .filter(
            member ->
                member.key().equals(Fields.PEAK_TORQUE.key()) && member.value() instanceof Number)
        .map(member -> ((Number) member.value()).doubleValue())
        .findFirst();
  }
}
