package io.torsio.documents.sheet;

import com.google.common.io.Closer;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.services.Torsio;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.input.InputFields;
import java.io.IOException;
import java.io.OutputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.jspecify.annotations.Nullable;

/** Sets the pages of a whole machine, and binds them into one PDF with a bookmark for each axis. */
public final class Binder {
  private static final int LONGEST_NAME = 60;

  private final InputFields fields;
  private final CalculationSheet.Style style;
  private final List<Chapter> chapters = new ArrayList<>();

  /**
   * The PDFs of one axis.
   *
   * @param sheet without its card
   * @param card null unless the coupling is suitable
   * @param defects what they could not show
   */
  @SuppressWarnings("ArrayRecordComponent") // Handed over once, to be written out.
  public record Pages(byte[] sheet, byte @Nullable [] card, List<Finding> defects) {}

  @SuppressWarnings("ArrayRecordComponent") // As above.
  private record Chapter(String title, byte[] pdf) {}

  Binder(InputFields fields, CalculationSheet.Style style) {
    this.fields = fields;
    this.style = style;
  }

  /** The words of its pages. */
  public Texts texts() {
    return style.texts();
  }

  /**
   * Thread-safe. Only the card keeps the axis to be opened again, since the binder would have many.
   */
  public Pages set(Calculation calculation) throws IOException {
    CalculationSheet sheet = new CalculationSheet(calculation, fields, style);
    List<Finding> defects = new ArrayList<>();
    return new Pages(
        PdfWriter.write(sheet.markup(CalculationSheet.Pages.WITHOUT_CARD), Map.of(), defects),
        calculation.answer().isSuitable() ? sheet.pdf(CalculationSheet.Pages.CARD).bytes() : null,
        defects);
  }

  /** Puts an axis's sheet behind those that are there. */
  public void add(String title, Pages pages) {
    chapters.add(new Chapter(title, pages.sheet));
  }

  /** Writes the overview and then the sheets, and returns what the overview could not show. */
  public List<Finding> write(Overview overview, OutputStream out) throws IOException {
    List<Finding> defects = new ArrayList<>();
    String markup =
        CalculationSheet.render(
            "overview.jte",
            style,
            Map.of("overview", overview, "t", style.texts(), "date", style.date().toString()));
    chapters.add(
        0,
        new Chapter(
            style.texts().get("sheet.machine"), PdfWriter.write(markup, Map.of(), defects)));
    try (Closer open = Closer.create()) {
      PDDocument all = open.register(new PDDocument());
      PDDocumentOutline bookmarks = new PDDocumentOutline();
      for (Chapter chapter : chapters) {
        PDOutlineItem bookmark = new PDOutlineItem();
        int first = all.getNumberOfPages();
        for (PDPage page : open.register(Loader.loadPDF(chapter.pdf)).getPages()) {
          all.addPage(page);
        }
        bookmark.setTitle(Texts.printable(chapter.title));
        bookmark.setDestination(all.getPage(first));
        bookmarks.addLast(bookmark);
      }
      all.getDocumentCatalog().setDocumentOutline(bookmarks);
      all.getDocumentInformation()
          .setTitle(
              (Texts.printable(overview.project()) + " " + style.texts().get("sheet.machine"))
                  .strip());
      all.getDocumentInformation().setProducer("Torsio " + Torsio.version());
      all.save(out, CompressParameters.NO_COMPRESSION);
    }
    return defects;
  }

  /**
   * For the files of an axis. The row's number keeps names distinct and away from what systems
   * reserve; the id adds only ASCII letters and digits.
   */
  public static String fileName(long row, String id) {
    String plain =
        Normalizer.normalize(id, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^A-Za-z0-9]+", "-");
    String name = String.format(Locale.ROOT, "%04d-%." + LONGEST_NAME + "s", row, plain);
    return name.replaceAll("-+", "-").replaceFirst("-$", "");
  }
}
