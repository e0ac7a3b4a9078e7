package io.torsio.documents.sheet;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.input.InputFields;
import io.torsio.services.request.Detail;
import io.torsio.services.request.Ids;
import io.torsio.services.view.selection.SelectionView;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

  private final SheetContent content;
  private final Map<String, byte[]> attachments;

  /** How a sheet looks, and whether it is only its last page, the fitter's card. */
  record Style(Texts texts, Paper paper, LocalDate date, boolean cardAlone) {}

  CalculationSheet(Calculation calculation, InputFields fields, Style style) {
    SelectionView selection =
        SelectionView.of(calculation, fields, style.texts(), Detail.AT_A_GLANCE);
    content =
        new SheetContent(
            selection,
            style.texts(),
            Ids.of(style.paper()),
            style.date().toString(),
            style.cardAlone());
    attachments = SavedCalculation.files(calculation, fields);
  }

  /** One file that needs no other. */
  SheetView html() {
    return view(HtmlSheet.with(markup(), attachments).getBytes(StandardCharsets.UTF_8), List.of());
  }

  /** With its fonts. */
  SheetView pdf() throws IOException {
    List<Finding> defects = new ArrayList<>();
    return view(PdfWriter.write(markup(), attachments, defects), defects);
  }

  private SheetView view(byte[] bytes, List<Finding> defects) {
    return new SheetView(bytes, content.subject(), content.selection().warnings(), defects);
  }

  private String markup() {
    StringOutput output = new StringOutput();
    TEMPLATES.render("sheet.jte", content, output);
    return UNWRITABLE.matcher(output.toString()).replaceAll(" ").strip();
  }
}
