package io.torsio.documents.sheet;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.input.InputFields;
import io.torsio.services.profile.Profile;
import io.torsio.services.request.Detail;
import io.torsio.services.request.Ids;
import io.torsio.services.view.selection.PreviousView;
import io.torsio.services.view.selection.SelectionView;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** The document that shows why a coupling is right, or why it is not. */
final class CalculationSheet {
  private static final TemplateEngine TEMPLATES =
      TemplateEngine.createPrecompiled(
          null,
          ContentType.Html,
          CalculationSheet.class.getClassLoader(),
          "io.torsio.documents.sheet.templates");

  /** What XML cannot hold, not even escaped. */
  private static final Pattern UNWRITABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n]]");

  private final Calculation calculation;
  private final InputFields fields;
  private final SheetContent content;
  private final Style style;

  /** Which of a sheet's pages are wanted. */
  enum Pages {
    ALL,
    /** The last one, the fitter's card. */
    CARD,
    WITHOUT_CARD
  }

  /** How a sheet looks, and whose it is. */
  record Style(Texts texts, Paper paper, LocalDate date, Profile profile) {}

  CalculationSheet(Calculation calculation, InputFields fields, Style style) {
    this.calculation = calculation;
    this.fields = fields;
    content =
        new SheetContent(
            SelectionView.of(calculation, fields, style.texts(), Detail.AT_A_GLANCE),
            style.texts(),
            style.date().toString());
    this.style = style;
  }

  /** One file that needs no other. */
  SheetView html(Pages pages) {
    return view(
        HtmlSheet.with(markup(pages), SavedCalculation.files(calculation, fields, style.profile()))
            .getBytes(StandardCharsets.UTF_8),
        List.of());
  }

  /** With its fonts. */
  SheetView pdf(Pages pages) throws IOException {
    List<Finding> defects = new ArrayList<>();
    return view(
        PdfWriter.write(
            markup(pages), SavedCalculation.files(calculation, fields, style.profile()), defects),
        defects);
  }

  String markup(Pages pages) {
    return render(
        "sheet.jte",
        style,
        Map.of(
            "sheet",
            content,
            "calculation",
            pages != Pages.CARD,
            "card",
            pages != Pages.WITHOUT_CARD));
  }

  /** The template gets the model, the style sheet and the brand. */
  static String render(String template, Style style, Map<String, Object> model) {
    Map<String, Object> all = new HashMap<>(model);
    all.put("css", css() + "@page { size: " + Ids.of(style.paper()) + "; }");
    all.put("brand", Brand.of(style.profile().letterhead()));
    StringOutput output = new StringOutput();
    TEMPLATES.render(template, all, output);
    return UNWRITABLE.matcher(output.toString()).replaceAll(" ").strip();
  }

  private SheetView view(byte[] bytes, List<Finding> defects) {
    PreviousView previous = content.selection().previous();
    return new SheetView(
        bytes,
        content.subject(),
        content.selection().warnings(),
        previous == null ? null : previous.revision(),
        defects);
  }

  private static String css() {
    try (InputStream in =
        Objects.requireNonNull(SheetContent.class.getResourceAsStream("sheet.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
