package io.torsio.services.spi;

import io.torsio.files.json.FlatObject;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.selection.axis.MotorFigures;
import io.torsio.services.request.Shortlist;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A kind of document that an application can be read back from. */
public interface SavedFormat {
  /** Whether a file that begins with this text is in this format. */
  boolean recognises(String start);

  /**
   * Reads what the file has kept.
   *
   * @throws InvalidInputException under the source's name, if it is damaged or holds no application
   */
  Saved read(String source, byte[] file);

  /**
   * What a document has kept.
   *
   * @param compared the codes of the families that took part
   * @param motor the figures that its motor had then
   * @param result null if its format kept none
   * @param rules the company's rules that held then; empty if there were none
   * @param warnings about what an older one did not keep
   */
  record Saved(
      List<FlatObject.Member> application,
      Shortlist shortlist,
      List<String> compared,
      @Nullable MotorFigures motor,
      @Nullable KeptResult result,
      String rules,
      List<Finding> warnings) {}
}
