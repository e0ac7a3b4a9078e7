package io.torsio.documents.sheet;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import io.torsio.message.Finding;
import io.torsio.services.Torsio;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Lays the sheet's HTML out as a PDF. Nothing is fetched, and no font of the machine is used. */
final class PdfWriter {

  private static final String FAMILY = "Sheet";
  private static final int MOST_CHARACTERS_NAMED = 20;
  private static final String BOX = "□";

  /** The font has these scripts, but the renderer would set them backwards. */
  private static final Pattern RIGHT_TO_LEFT =
      Pattern.compile("[\\p{IsArabic}\\p{IsHebrew}\\p{IsNko}]");

  static {
    XRLog.setLoggingEnabled(false);
  }

  private PdfWriter() {}

  /**
   * Renderer and fonts belong to one document, so that sheets can be written on several threads.
   */
  static byte[] write(String html, Map<String, byte[]> attachments, List<Finding> defects)
      throws IOException {
    return OwnFonts.only(() -> layOut(html, attachments, defects));
  }

  private static byte[] layOut(String html, Map<String, byte[]> attachments, List<Finding> defects)
      throws IOException {
    try (TrueTypeFont regular = OwnFonts.regular();
        TrueTypeFont bold = OwnFonts.bold();
        PDDocument document = new PDDocument()) {
      PDFont text = PDType0Font.load(document, regular, true);
      PDFont heavy = PDType0Font.load(document, bold, true);
      PdfRendererBuilder builder = new PdfRendererBuilder();
      builder.usePDDocument(document);
      builder.withHtmlContent(RIGHT_TO_LEFT.matcher(html).replaceAll(BOX), null);
      builder.withProducer("Torsio " + Torsio.version());
      builder.useFont(new PDFontSupplier(text), FAMILY, 400, FontStyle.NORMAL, true);
      builder.useFont(new PDFontSupplier(heavy), FAMILY, 700, FontStyle.NORMAL, true);
      builder.useReplacementText(BOX);
      builder.useSVGDrawer(new PdfPictures(document, text, regular.getUnicodeCmapLookup()));
      builder.useUriResolver((base, uri) -> uri.startsWith("data:image/") ? uri : null);
      try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
        renderer.createPDFWithoutClosing();
        PdfAttachments.add(document, attachments);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        document.save(out);
        defects.addAll(missingCharacters(html, regular.getUnicodeCmapLookup()));
        return out.toByteArray();
      }
    }
  }

  private static List<Finding> missingCharacters(String html, CmapLookup font) {
    List<String> missing =
        html.codePoints()
            .distinct()
            .filter(
                c ->
                    c > ' '
                        && (font.getGlyphId(c) == 0
                            || RIGHT_TO_LEFT.matcher(Character.toString(c)).matches()))
            .limit(MOST_CHARACTERS_NAMED)
            .mapToObj(c -> Character.toString(c) + String.format(" (U+%04X)", c))
            .toList();
    return missing.isEmpty()
        ? List.of()
        : List.of(Finding.of("report", "sheet.missing-characters", missing));
  }
}
