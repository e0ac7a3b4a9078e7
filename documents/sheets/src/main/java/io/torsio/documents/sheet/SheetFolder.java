package io.torsio.documents.sheet;

import io.torsio.files.OutputFiles;
import io.torsio.message.Finding;
import io.torsio.selection.axis.Fields;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.input.InputFields;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * Writes a batch's sheets into a folder, one for each valid row.
 *
 * @param defects told from several threads at once
 */
record SheetFolder(
    Path folder,
    OutputFiles files,
    InputFields fields,
    CalculationSheet.Style style,
    Consumer<Finding> defects)
    implements Calculation.Receiver {
  private static final int LONGEST_NAME = 60;

  @Override
  public void receive(long row, Calculation calculation) throws IOException {
    SheetView sheet = new CalculationSheet(calculation, fields, style).pdf();
    String name = fileName(row, calculation.selection().application().get(Fields.ID).orElse(""));
    files.write(folder.resolve(name), sheet.bytes());
    sheet.defects().forEach(defect -> defects.accept(new Finding(name, defect.message())));
  }

  /**
   * The row's number keeps names distinct and away from what systems reserve; the id adds only
   * ASCII letters and digits.
   */
  static String fileName(long row, String id) {
    String plain =
        Normalizer.normalize(id, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^A-Za-z0-9]+", "-");
    String name = String.format(Locale.ROOT, "%04d-%." + LONGEST_NAME + "s", row, plain);
    return name.replaceAll("-+", "-").replaceFirst("-$", "") + ".pdf";
  }
}
