package io.torsio.documents.sheet;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.torsio.catalog.Coupling;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.selection.Assessment;
import io.torsio.selection.Selection;
import io.torsio.services.Torsio;
import io.torsio.services.input.Draft;
import io.torsio.services.input.InputFields;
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
  private final Choice choice;

  /** How a sheet looks. */
  public record Style(Texts texts, Paper paper, LocalDate date) {}

  /** A finished sheet, and the warnings that writing it gave. */
  @SuppressWarnings("ArrayRecordComponent") // Handed over once, to be written out.
  public record Document(byte[] bytes, List<Finding> warnings) {}

  private CalculationSheet(SheetContent content, Choice choice) {
    this.content = content;
    this.choice = choice;
  }

  /**
   * The sheet of one of a selection's couplings.
   *
   * @param draft the input as it was typed
   */
  static CalculationSheet of(
      Selection selection,
      Coupling coupling,
      Choice choice,
      Draft draft,
      InputFields fields,
      Style style) {
    Assessment subject =
        selection.candidates().stream()
            .filter(candidate -> candidate.coupling().equals(coupling))
            .findFirst()
            .orElseThrow();
    return new CalculationSheet(new SheetContent(selection, subject, draft, fields, style), choice);
  }

  /** The sheet of the coupling that the choice names, or else of the best one of its families. */
  public static CalculationSheet of(Torsio torsio, Choice choice, Draft draft, Style style) {
    List<String> families = choice.families();
    if (choice.code().isBlank()) {
      Selection selection = torsio.select(draft, families, choice.ranking());
      return of(selection, selection.best().coupling(), choice, draft, torsio.fields(), style);
    }
    Coupling named = torsio.check(choice.code(), draft).best().coupling();
    List<String> compared =
        families.isEmpty()
            ? families
            : Stream.concat(families.stream(), Stream.of(named.family().code())).toList();
    // The code's bores are now the draft's shafts.
    Choice kept = new Choice(named.designation(), families, choice.ranking());
    return of(
        torsio.select(draft, compared, choice.ranking()),
        named,
        kept,
        draft,
        torsio.fields(),
        style);
  }

  /** The coupling that the sheet is about. */
  public Assessment subject() {
    return content.subject();
  }

  /** One file that needs no other. */
  public Document html() throws IOException {
    return new Document(
        SheetAttachment.add(markup(), attachments()).getBytes(StandardCharsets.UTF_8), List.of());
  }

  /** With its fonts. */
  public Document pdf() throws IOException {
    return PdfWriter.write(markup(), attachments());
  }

  private String markup() {
    StringOutput output = new StringOutput();
    TEMPLATES.render("sheet.jte", content, output);
    return UNWRITABLE.matcher(output.toString()).replaceAll(" ").strip();
  }

  private Map<String, byte[]> attachments() throws IOException {
    return SavedCalculation.files(content.selection(), choice, content.fields());
  }
}
