package io.torsio.documents.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.jspecify.annotations.Nullable;

/**
 * The sheet's fonts. For any font that a PDF does not embed, PDFBox would open all of the machine's
 * and keep a list of them in the user's home. Its hook is one for the whole process, so other
 * threads get the usual answer.
 */
final class OwnFonts implements FontMapper {
  private static final String FONTS = "dejavu/";
  private static final ThreadLocal<Boolean> AT_WORK = ThreadLocal.withInitial(() -> false);

  static {
    FontMappers.set(new OwnFonts(FontMappers.instance()));
  }

  private final FontMapper usual;
  private @Nullable TrueTypeFont standIn;

  /** Work on a PDF. */
  interface Work<T> {
    T run() throws IOException;
  }

  private OwnFonts(FontMapper usual) {
    this.usual = usual;
  }

  static <T> T only(Work<T> work) throws IOException {
    AT_WORK.set(true);
    try {
      return work.run();
    } finally {
      AT_WORK.remove();
    }
  }

  static TrueTypeFont regular() throws IOException {
    return font("DejaVuSansCondensed.ttf");
  }

  static TrueTypeFont bold() throws IOException {
    return font("DejaVuSansCondensed-Bold.ttf");
  }

  @Override
  public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
    return AT_WORK.get()
        ? new FontMapping<>(standIn(), false)
        : usual.getTrueTypeFont(name, descriptor);
  }

  @Override
  public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
    return AT_WORK.get()
        ? new FontMapping<>(standIn(), false)
        : usual.getFontBoxFont(name, descriptor);
  }

  @Override
  public CIDFontMapping getCIDFont(
      String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
    return AT_WORK.get()
        ? new CIDFontMapping(null, standIn(), false)
        : usual.getCIDFont(name, descriptor, system);
  }

  /** Nothing is drawn with it, so threads can share it. */
  private synchronized TrueTypeFont standIn() {
    try {
      standIn = standIn == null ? regular() : standIn;
      return standIn;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Without ligatures, which would keep "stiffness" from being found in the text. */
  private static TrueTypeFont font(String name) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(OwnFonts.class.getResourceAsStream(FONTS + name), name)) {
      TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
      font.setEnableGsub(false);
      return font;
    }
  }
}
