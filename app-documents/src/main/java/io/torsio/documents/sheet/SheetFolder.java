package io.torsio.documents.sheet;

import io.torsio.documents.batch.Batch;
import io.torsio.documents.file.WholeFile;
import io.torsio.message.Finding;
import io.torsio.selection.Selection;
import io.torsio.selection.Selector;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.Draft;
import io.torsio.services.input.InputFields;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * Writes a batch's sheets into a folder, one for each valid row.
 *
 * @param warnings told from several threads at once
 */
public record SheetFolder(
    Path folder,
    Selector selector,
    Choice choice,
    InputFields fields,
    CalculationSheet.Style style,
    Consumer<Finding> warnings)
    implements Batch.Sheets {
  private static final int LONGEST_NAME = 60;

  @Override
  public void write(long row, Draft draft, Application application) throws IOException {
    Selection selection = selector.select(application);
    CalculationSheet.Document sheet =
        CalculationSheet.of(selection, selection.best().coupling(), choice, draft, fields, style)
            .pdf();
    String name = fileName(row, application.get(Fields.ID).orElse(""));
    WholeFile.write(folder.resolve(name), sheet.bytes());
    sheet.warnings().forEach(warning -> warnings.accept(new Finding(name, warning.message())));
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
    String name =
        String.format(
            Locale.ROOT,
            "%04d-%s",
            row,
            plain.substring(0, Math.min(plain.length(), LONGEST_NAME)));
    return name.replaceAll("-+", "-").replaceFirst("-$", "") + ".pdf";
  }
}
