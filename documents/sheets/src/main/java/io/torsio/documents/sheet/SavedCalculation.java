package io.torsio.documents.sheet;

import io.torsio.files.InputFile;
import io.torsio.files.json.FlatObject;
import io.torsio.files.json.Json;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Dimension;
import io.torsio.selection.Ranking;
import io.torsio.selection.Selection;
import io.torsio.services.calculation.ApplicationJson;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.calculation.KeptMotor;
import io.torsio.services.input.FieldReader;
import io.torsio.services.input.InputFields;
import io.torsio.services.profile.Profile;
import io.torsio.services.request.Ids;
import io.torsio.services.request.Shortlist;
import io.torsio.services.spi.SavedFormat;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a sheet keeps so that it gives the same answer again: an application file, and beside it
 * which couplings were asked about and under which company rules, what the table said of its motor,
 * and the result with the catalogue's figures behind it.
 */
final class SavedCalculation {
  static final String APPLICATION = "application.json";
  static final String CALCULATION = "calculation.json";

  /** Format 1 is the application file alone, and format 2 has no result. */
  private static final int FORMAT = 3;

  private SavedCalculation() {}

  /** The files to attach. Each quantity has its unit. */
  static Map<String, byte[]> files(Calculation calculation, InputFields fields, Profile profile) {
    Selection selection = calculation.selection();
    Shortlist shortlist = calculation.input().shortlist();
    Map<String, Object> values =
        ApplicationJson.given(
            selection.axis(),
            fields,
            quantity ->
                quantity.dimension() == Dimension.FACTOR
                    ? (Object) quantity.value()
                    : FieldReader.asText(quantity));
    String compared =
        selection.candidates().stream()
            .map(each -> each.coupling().family().code())
            .distinct()
            .sorted()
            .collect(Collectors.joining(","));
    // Lists are parted by commas.
    Map<String, Object> asked = new LinkedHashMap<>();
    asked.put("format", FORMAT);
    asked.put("code", shortlist.code());
    asked.put("family", String.join(",", shortlist.families()));
    asked.put("maker", String.join(",", shortlist.makers()));
    asked.put("rank", Ids.of(calculation.input().ranking()));
    asked.put("compared", compared);
    asked.put("rules", profile.terms());
    selection.application().motor().ifPresent(motor -> asked.putAll(KeptMotor.entriesOf(motor)));
    asked.putAll(SavedResult.entriesOf(calculation));
    return new TreeMap<>(
        Map.of(APPLICATION, Json.indented(values), CALCULATION, Json.indented(asked)));
  }

  /** Files that are lacking are refused with the text of that key. */
  static SavedFormat.Saved read(String source, Map<String, byte[]> files, String lacking) {
    byte[] application = files.get(APPLICATION);
    byte[] calculation = files.get(CALCULATION);
    if (application == null || calculation == null) {
      throw InvalidInputException.Kind.UNREADABLE.of(source, lacking);
    }
    Map<String, String> saved = new HashMap<>();
    members(source, calculation)
        .forEach(member -> saved.put(member.key(), FieldReader.asText(member.value())));
    boolean hasResult = Integer.toString(FORMAT).equals(saved.get("format"));
    if (!hasResult && !"2".equals(saved.get("format"))) {
      throw InvalidInputException.of(source, "sheet.newer-format");
    }
    Shortlist shortlist =
        new Shortlist(
            saved.getOrDefault("code", ""),
            codes(saved.get("family")),
            codes(saved.get("maker")),
            Ids.of(Ids.parse(source, saved.getOrDefault("rank", ""), Ranking.values())));
    return new SavedFormat.Saved(
        members(source, application),
        shortlist,
        codes(saved.get("compared")),
        KeptMotor.in(saved, source),
        hasResult ? SavedResult.in(saved, source) : null,
        saved.getOrDefault("rules", ""),
        List.of());
  }

  static List<FlatObject.Member> members(String source, byte[] json) {
    return ApplicationJson.members(InputFile.of(source, json), json);
  }

  private static List<String> codes(@Nullable String list) {
    return list == null || list.isEmpty() ? List.of() : List.of(list.split(",", -1));
  }
}
