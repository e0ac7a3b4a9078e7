package io.torsio.documents.sheet;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.torsio.catalog.Coupling;
import io.torsio.documents.json.ApplicationJson;
import io.torsio.documents.json.Json;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.selection.Assessment;
import io.torsio.selection.Ranking;
import io.torsio.selection.Selection;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Derived;
import io.torsio.services.Torsio;
import io.torsio.services.input.Draft;
import io.torsio.services.input.InputFields;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The document that shows why a coupling is right, or why it is not. */
public final class CalculationSheet {
  private static final TemplateEngine TEMPLATES =
      TemplateEngine.createPrecompiled(
          null,
          ContentType.Html,
          CalculationSheet.class.getClassLoader(),
          "io.torsio.documents.sheet.templates");

  /** What XML cannot hold, not even escaped. */
  private static final Pattern UNWRITABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n]]");

  private final SheetContent content;
  private final InputFields fields;

  /** How a sheet looks. */
  public record Style(Texts texts, Paper paper, LocalDate date) {}

  /** A finished sheet, and the warnings that writing it gave. */
  @SuppressWarnings("ArrayRecordComponent") // Handed over once, to be written out.
  public record Document(byte[] bytes, List<Finding> warnings) {}

  private CalculationSheet(SheetContent content, InputFields fields) {
    this.content = content;
    this.fields = fields;
  }

  /**
   * The sheet of one of a selection's couplings.
   *
   * @param draft the input as it was typed
   */
  static CalculationSheet of(
      Selection selection, Coupling coupling, Draft draft, InputFields fields, Style style) {
    Assessment subject =
        selection.candidates().stream()
            .filter(candidate -> candidate.coupling().equals(coupling))
            .findFirst()
            .orElseThrow();
    return new CalculationSheet(new SheetContent(selection, subject, draft, fields, style), fields);
  }

  /**
   * The sheet of the coupling with that code, or of the best one of those families if the code is
   * blank.
   */
  public static CalculationSheet of(
      Torsio torsio,
      String code,
      Draft draft,
      List<String> families,
      Ranking ranking,
      Style style) {
    Selection selection =
        code.isBlank() ? torsio.select(draft, families, ranking) : torsio.check(code, draft);
    Coupling coupling = selection.best().coupling();
    if (!code.isBlank()) {
      List<String> compared =
          families.isEmpty()
              ? families
              : Stream.concat(families.stream(), Stream.of(coupling.family().code())).toList();
      selection = torsio.select(draft, compared, ranking);
    }
    return of(selection, coupling, draft, torsio.fields(), style);
  }

  /** The coupling that the sheet is about. */
  public Assessment subject() {
    return content.subject();
  }

  /** One file that needs no other. */
  public Document html() {
    return new Document(markup().getBytes(StandardCharsets.UTF_8), List.of());
  }

  /** With its fonts, and with the application as an attachment. */
  public Document pdf() throws IOException {
    return PdfWriter.write(markup(), attachment());
  }

  private String markup() {
    StringOutput output = new StringOutput();
    TEMPLATES.render("sheet.jte", content, output);
    return UNWRITABLE.matcher(output.toString()).replaceAll(" ").strip();
  }

  /** The recording is not attached, so what came from it is. */
  private byte[] attachment() throws IOException {
    Application axis = content.subject().application();
    Map<String, Object> values = ApplicationJson.given(axis, fields);
    for (Derived derived : axis.derived()) {
      if (derived.source() == Derived.Source.RECORDING) {
        values.put(derived.field().key(), derived.value());
      }
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Json.of(values).writeIndented(out);
    return out.toByteArray();
  }
}
