package io.torsio.documents.sheet;

import com.google.inject.Provider;
import io.torsio.files.InputFile;
import io.torsio.files.OutputFiles;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.services.calculation.AxisReader;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.calculation.Calculator;
import io.torsio.services.input.InputFields;
import io.torsio.services.profile.Profile;
import io.torsio.services.request.Ids;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes calculation sheets. Thread-safe. */
public final class Sheets {
  private final AxisReader reader;
  private final Calculator calculator;
  private final InputFields fields;
  private final Provider<Profile> profile;

  @Inject
  Sheets(AxisReader reader, Calculator calculator, InputFields fields, Provider<Profile> profile) {
    this.profile = profile;
    this.calculator = calculator;
    this.reader = reader;
    this.fields = fields;
  }

  public SheetView report(ReportRequest request) throws IOException {
    List<Finding> faults = new ArrayList<>();
    CalculationSheet.Style style = style(request.paper(), request.texts(), faults);
    Calculation calculation =
        calculator.compare(reader.read(request.axis().and(faults), request.shortlist()));
    CalculationSheet sheet = new CalculationSheet(calculation, fields, style);
    CalculationSheet.Pages pages =
        request.card() ? CalculationSheet.Pages.CARD : CalculationSheet.Pages.ALL;
    return request.pdf() ? sheet.pdf(pages) : sheet.html(pages);
  }

  /**
   * Writes a PDF for each axis of a batch into a folder, which is made if need be.
   *
   * @param defects told from several threads at once
   */
  public Calculation.Receiver into(
      String folder,
      OutputFiles files,
      @Nullable String paper,
      Texts texts,
      Consumer<Finding> defects)
      throws IOException {
    List<Finding> faults = new ArrayList<>();
    CalculationSheet.Style style = style(paper, texts, faults);
    Path path = InputFile.path(folder);
    if (Files.isRegularFile(path)) {
      faults.add(Finding.of("reports", "file.not-a-folder", folder));
    }
    InvalidInputException.throwIfAny(faults);
    return new SheetFolder(
        Files.isDirectory(path) ? path : Files.createDirectories(path),
        files,
        fields,
        style,
        defects,
        ConcurrentHashMap.newKeySet());
  }

  /** Starts the one PDF of a whole machine. */
  public Binder binder(@Nullable String paper, Texts texts) {
    List<Finding> faults = new ArrayList<>();
    CalculationSheet.Style style = style(paper, texts, faults);
    InvalidInputException.throwIfAny(faults);
    return new Binder(fields, style);
  }

  /** A field by its name in the sheet's table. A reader of paper can use few other settings. */
  private static Optional<String> inPlainWords(String name, String value, Texts texts) {
    String setting = "sheet.setting." + name;
    return texts
        .find("field." + name)
        .map(label -> texts.get("result.quoted", label))
        .or(() -> texts.find(setting).map(words -> texts.get(setting, value)));
  }

  private CalculationSheet.Style style(@Nullable String paper, Texts texts, List<Finding> faults) {
    return new CalculationSheet.Style(
        texts.brief().naming(Sheets::inPlainWords),
        Ids.choose("paper", paper, Paper.A4, faults),
        LocalDate.now(ZoneId.systemDefault()),
        profile.get());
  }
}
