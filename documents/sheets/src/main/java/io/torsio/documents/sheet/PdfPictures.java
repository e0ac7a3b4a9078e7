package io.torsio.documents.sheet;

import com.google.common.base.Splitter;
import com.google.common.primitives.Floats;
import com.openhtmltopdf.css.sheet.FontFaceRule;
import com.openhtmltopdf.css.style.CssContext;
import com.openhtmltopdf.extend.OutputDevice;
import com.openhtmltopdf.extend.SVGDrawer;
import com.openhtmltopdf.layout.SharedContext;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfBoxOutputDevice;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.RenderingContext;
import io.torsio.documents.drawing.Svg;
import java.awt.Rectangle;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Draws the three elements of an {@link Svg} into the PDF. The renderer's own SVG support is Batik,
 * which needs the machine's fonts and turns text into outlines.
 */
record PdfPictures(PDDocument document, PDFont font, CmapLookup glyphs) implements SVGDrawer {
  /** The renderer takes a picture's own size in its dots, of which a point has this many. */
  private static final float DOTS_A_UNIT = 20f * 4 / 3;

  @Override
  public SVGImage buildSVGImage(
      Element svg,
      Box box,
      CssContext context,
      double cssWidth,
      double cssHeight,
      double dotsPerPixel) {
    float[] view = numbers(svg.getAttribute("viewBox"));
    return new SVGImage() {
      @Override
      public int getIntrinsicWidth() {
        return (int) cssWidth;
      }

      @Override
      public int getIntrinsicHeight() {
        return (int) (cssWidth * view[3] / view[2]);
      }

      @Override
      public void drawSVG(OutputDevice device, RenderingContext rendering, double x, double y) {
        Rectangle place =
            new Rectangle((int) x, (int) y, getIntrinsicWidth(), getIntrinsicHeight());
        ((PdfBoxOutputDevice) device)
            .drawPdfAsImage(
                picture(svg, view[2], view[3]),
                place,
                view[2] * DOTS_A_UNIT,
                view[3] * DOTS_A_UNIT);
      }
    };
  }

  private PDAppearanceStream picture(Element svg, float width, float height) {
    PDAppearanceStream picture = new PDAppearanceStream(document);
    picture.setBBox(new PDRectangle(width, height));
    picture.setResources(new PDResources());
    try (PDPageContentStream out = new PDPageContentStream(document, picture)) {
      for (Node child = svg.getFirstChild();
          child instanceof Element element;
          child = child.getNextSibling()) {
        if (element.getTagName().equals("text")) {
          text(element, height, out);
        } else {
          shape(element, height, out);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return picture;
  }

  private static void shape(Element shape, float height, PDPageContentStream out)
      throws IOException {
    boolean filled = !shape.getAttribute("fill").equals(Svg.NONE);
    boolean stroked = !shape.getAttribute("stroke").equals(Svg.NONE);
    out.setNonStrokingColor(colour(filled ? shape.getAttribute("fill") : Svg.INK));
    out.setStrokingColor(colour(stroked ? shape.getAttribute("stroke") : Svg.INK));
    out.setLineWidth(Float.parseFloat(shape.getAttribute("stroke-width")));
    out.setLineDashPattern(numbers(shape.getAttribute("stroke-dasharray")), 0);
    float[] points = numbers(shape.getAttribute("points"));
    out.moveTo(points[0], height - points[1]);
    for (int i = 2; i < points.length; i += 2) {
      out.lineTo(points[i], height - points[i + 1]);
    }
    if (filled && stroked) {
      out.closeAndFillAndStroke();
    } else if (filled) {
      out.fill();
    } else {
      out.stroke();
    }
  }

  private void text(Element text, float height, PDPageContentStream out) throws IOException {
    StringBuilder printable = new StringBuilder();
    text.getTextContent()
        .codePoints()
        .forEach(c -> printable.appendCodePoint(glyphs.getGlyphId(c) == 0 ? '□' : c));
    float size = Float.parseFloat(text.getAttribute("font-size"));
    float width = font.getStringWidth(printable.toString()) * size / 1000;
    float shift =
        List.of("start", "middle", "end").indexOf(text.getAttribute("text-anchor")) * width / 2;
    out.setNonStrokingColor(colour(text.getAttribute("fill")));
    out.beginText();
    out.setFont(font, size);
    out.newLineAtOffset(
        Float.parseFloat(text.getAttribute("x")) - shift,
        height - Float.parseFloat(text.getAttribute("y")));
    out.showText(printable.toString());
    out.endText();
  }

  private static PDColor colour(String hex) {
    int rgb = Integer.parseInt(hex.substring(1), 16);
    return new PDColor(
        new float[] {(rgb >> 16) / 255f, (rgb >> 8 & 255) / 255f, (rgb & 255) / 255f},
        PDDeviceRGB.INSTANCE);
  }

  private static float[] numbers(String list) {
    return Floats.toArray(
        Splitter.on(' ').omitEmptyStrings().splitToStream(list).map(Float::valueOf).toList());
  }

  // The pictures have the document's font and nothing to close.

  @Override
  public void importFontFaceRules(List<FontFaceRule> rules, SharedContext context) {}

  @Override
  public void addFontFile(File file, String family, Integer weight, FontStyle style) {}

  @Override
  public void close() {}
}
