package io.torsio.documents.sheet;

import io.torsio.files.InputFile;
import io.torsio.files.OutputFiles;
import io.torsio.message.Finding;
import io.torsio.selection.axis.Fields;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.input.InputFields;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Writes a batch's sheets into a folder, one for each valid axis.
 *
 * @param defects told from several threads at once
 */
record SheetFolder(
    Path folder,
    OutputFiles files,
    InputFields fields,
    CalculationSheet.Style style,
    Consumer<Finding> defects,
    Set<String> written)
    implements Calculation.Receiver {
  private static final int MOST_NAMED = 20;

  @Override
  public void receive(long row, Calculation calculation) throws IOException {
    SheetView sheet =
        new CalculationSheet(calculation, fields, style).pdf(CalculationSheet.Pages.ALL);
    String name =
        Binder.fileName(row, calculation.selection().application().get(Fields.ID).orElse(""))
            + ".pdf";
    written.add(name);
    files.write(folder.resolve(name), sheet.bytes());
    sheet.defects().forEach(defect -> defects.accept(new Finding(name, defect.message())));
  }

  /** The sheet of an axis that has moved, gone or got an error would pass for a current one. */
  @Override
  public void finish() throws IOException {
    List<String> others =
        InputFile.list(folder, ".pdf").stream()
            .map(file -> String.valueOf(file.getFileName()))
            .filter(name -> !written.contains(name))
            .toList();
    if (!others.isEmpty()) {
      defects.accept(
          Finding.of(
              "reports",
              "sheet.not-written",
              others.size(),
              others.subList(0, Math.min(MOST_NAMED, others.size()))));
    }
  }
}
