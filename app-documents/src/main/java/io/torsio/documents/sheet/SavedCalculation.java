package io.torsio.documents.sheet;

import io.torsio.catalog.Catalog;
import io.torsio.documents.json.ApplicationJson;
import io.torsio.documents.json.FlatObject;
import io.torsio.documents.json.Json;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Quantity;
import io.torsio.selection.Ranking;
import io.torsio.selection.Selection;
import io.torsio.services.input.Draft;
import io.torsio.services.input.FieldReader;
import io.torsio.services.input.InputFields;
import io.torsio.services.wording.Ids;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jspecify.annotations.Nullable;

/**
 * What a sheet keeps so that it gives the same answer again: an application file, and beside it
 * which couplings were asked about.
 *
 * @param compared the codes of the families that took part
 * @param warnings about what an older sheet did not keep
 */
public record SavedCalculation(Choice choice, List<String> compared, List<Finding> warnings) {
  /** What a plain application file says. */
  public static final SavedCalculation NONE =
      new SavedCalculation(Choice.USUAL, List.of(), List.of());

  private static final String APPLICATION = "application.json";
  private static final String CALCULATION = "calculation.json";

  /** Format 1 is the application file alone. */
  private static final int FORMAT = 2;

  /**
   * Puts the application of a PDF sheet, an HTML sheet or an application file into the draft.
   *
   * @throws InvalidInputException under the source's name, if it is damaged or holds none
   */
  public static SavedCalculation read(String source, byte[] file, Draft draft) {
    String start = new String(file, 0, Math.min(16, file.length), StandardCharsets.UTF_8);
    if (start.startsWith("%PDF")) {
      return Pdf.read(source, file, draft);
    }
    if (start.contains("<") && !start.contains("{")) {
      Map<String, byte[]> files = SheetAttachment.in(new String(file, StandardCharsets.UTF_8));
      return read(source, files, draft, "sheet.none-in-html");
    }
    ApplicationJson.read(source, file, draft);
    return NONE;
  }

  /** The files to attach. Each quantity has its unit. */
  static Map<String, byte[]> files(Selection selection, Choice choice, InputFields fields)
      throws IOException {
    Map<String, Object> values = ApplicationJson.given(selection.application(), fields);
    values.replaceAll(
        (key, value) ->
            value instanceof Quantity quantity && quantity.dimension() != Dimension.FACTOR
                ? FieldReader.asText(quantity)
                : value);
    List<String> compared =
        selection.candidates().stream()
            .map(each -> each.coupling().family().code())
            .distinct()
            .sorted()
            .toList();
    Json calculation =
        Json.object(
            "format", FORMAT,
            "code", choice.code(),
            "family", String.join(",", choice.families()),
            "rank", Ids.of(choice.ranking()),
            "compared", String.join(",", compared));
    return new TreeMap<>(
        Map.of(APPLICATION, bytes(Json.of(values)), CALCULATION, bytes(calculation)));
  }

  /** The warnings, and one for each family that was compared and is not in this catalogue. */
  public List<Finding> warnings(Catalog catalog) {
    List<Finding> all = new ArrayList<>(warnings);
    compared.stream()
        .filter(code -> catalog.find(code).isEmpty())
        .forEach(code -> all.add(Finding.of("input", "sheet.family-missing", code)));
    return all;
  }

  private static SavedCalculation read(
      String source, Map<String, byte[]> files, Draft draft, String lacking) {
    byte[] application = files.get(APPLICATION);
    byte[] calculation = files.get(CALCULATION);
    if (application == null || calculation == null) {
      throw InvalidInputException.of(source, lacking);
    }
    Map<String, String> saved = new HashMap<>();
    ApplicationJson.members(source, calculation)
        .forEach(member -> saved.put(member.key(), FieldReader.asText(member.value())));
    if (!Integer.toString(FORMAT).equals(saved.get("format"))) {
      throw InvalidInputException.of(source, "sheet.newer-format");
    }
    put(ApplicationJson.members(source, application), draft);
    Choice choice =
        new Choice(
            saved.getOrDefault("code", ""),
            codes(saved.get("family")),
            Ids.parse(source, saved.getOrDefault("rank", ""), Ranking.values()));
    return new SavedCalculation(choice, codes(saved.get("compared")), List.of());
  }

  /** Torsio wrote these numbers, so none is a slip of unit. */
  private static void put(List<FlatObject.Member> members, Draft draft) {
    ApplicationJson.put(members, draft);
    draft.trustNumbers();
  }

  private static List<String> codes(@Nullable String list) {
    return list == null || list.isEmpty() ? List.of() : List.of(list.split(",", -1));
  }

  private static byte[] bytes(Json json) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    json.writeIndented(out);
    return out.toByteArray();
  }

  /** Apart, so that an application file loads no PDF class. */
  private static final class Pdf {
    static SavedCalculation read(String source, byte[] file, Draft draft) {
      try (PDDocument document = Loader.loadPDF(file)) {
        Map<String, byte[]> files = SheetAttachment.in(document, List.of(APPLICATION, CALCULATION));
        byte[] application = files.get(APPLICATION);
        if (application == null || files.containsKey(CALCULATION)) {
          return SavedCalculation.read(source, files, draft, "sheet.no-attachment");
        }
        FirstFormat old =
            new FirstFormat(
                ApplicationJson.members(source, application),
                new PDFTextStripper().getText(document));
        put(old.members(), draft);
        return new SavedCalculation(Choice.USUAL, List.of(), old.warnings(source));
      } catch (IOException e) {
        throw InvalidInputException.of(source, "sheet.damaged");
      }
    }
  }
}
