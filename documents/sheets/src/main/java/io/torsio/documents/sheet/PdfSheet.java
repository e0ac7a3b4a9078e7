package io.torsio.documents.sheet;

import io.torsio.message.InvalidInputException;
import io.torsio.services.spi.SavedFormat;
import java.io.IOException;

/** A sheet as a PDF. It names no PDF class, so that an application file loads none. */
final class PdfSheet implements SavedFormat {
  static final String START = "%PDF";

  @Override
  public boolean recognises(String start) {
    return start.startsWith(START);
  }

  @Override
  public Saved read(String source, byte[] file) {
    try {
      return OwnFonts.only(() -> PdfAttachments.read(source, file));
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      // PDFBox fails in all these ways on objects of the wrong kind, or nested without end.
      throw InvalidInputException.of(source, "sheet.damaged");
    }
  }
}
