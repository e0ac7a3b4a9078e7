package io.torsio.documents.sheet;

import io.torsio.message.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.apache.pdfbox.pdmodel.common.PDStream;

/**
 * PDFBox unpacks a stream whole, in memory. This parser measures each one first, as it is reached.
 */
final class BoundedPdfParser extends PDFParser {
  private static final int UNPACKED_MIB = 16;

  private final String name;
  private long left = (long) UNPACKED_MIB << 20;

  BoundedPdfParser(String name, byte[] file) throws IOException {
    super(new RandomAccessReadBuffer(file));
    this.name = name;
  }

  /** A picture is never unpacked. */
  @Override
  protected COSStream parseCOSStream(COSDictionary dictionary) throws IOException {
    COSStream stream = super.parseCOSStream(dictionary);
    if (!COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE))) {
      long position = source.getPosition();
      measure(stream);
      source.seek(position);
    }
    return stream;
  }

  private void measure(COSStream stream) {
    List<COSName> filters = new PDStream(stream).getFilters();
    try (InputStream raw = stream.createRawInputStream()) {
      InputStream in = raw;
      for (int at = 0; at < filters.size(); at++) {
        ByteArrayOutputStream out = new Counted();
        FilterFactory.INSTANCE.getFilter(filters.get(at)).decode(in, out, stream, at);
        in = new ByteArrayInputStream(at + 1 < filters.size() ? out.toByteArray() : new byte[0]);
      }
    } catch (IOException e) {
      // A damaged stream is reported by whoever needs it.
    }
  }

  private final class Counted extends ByteArrayOutputStream {
    @Override
    public synchronized void write(int each) {
      take(1);
      super.write(each);
    }

    @Override
    public synchronized void write(byte[] bytes, int from, int length) {
      take(length);
      super.write(bytes, from, length);
    }

    private void take(int bytes) {
      left -= bytes;
      if (left < 0) {
        throw InvalidInputException.Kind.TOO_LARGE.of(
            name, "sheet.unpacks-too-large", UNPACKED_MIB);
      }
    }
  }
}
