package io.torsio.cli;

import io.torsio.documents.file.WholeFile;
import io.torsio.documents.sheet.CalculationSheet;
import io.torsio.documents.sheet.Paper;
import io.torsio.message.Finding;
import io.torsio.selection.Assessment;
import io.torsio.selection.Verdict;
import io.torsio.selection.axis.Field;
import io.torsio.services.wording.Ids;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;

/** Writes the calculation sheet of the recommended coupling, or of a named one. */
final class ReportCommand implements Command {

  @Override
  public String name() {
    return "report";
  }

  @Override
  public String synopsis() {
    return "[CODE] [FIELDS] [--input FILE] -o OUT";
  }

  @Override
  public List<Option> options() {
    return AxisInput.options(Option.OUTPUT, Option.PAPER, Option.FAMILY, Option.RANK);
  }

  @Override
  public boolean takes(Field<?> field) {
    return true;
  }

  @Override
  public int mostWords() {
    return Integer.MAX_VALUE;
  }

  @Override
  public List<String> examples() {
    return List.of(
        "--input axis.json --project \"Mill 4\" --id \"X axis\" -o x-axis.pdf",
        "\"GSP 30\" --input x-axis.pdf --lang de -o x-axis.html");
  }

  @Override
  public int run(Invocation in) throws IOException {
    String name = in.arguments().get(Option.OUTPUT).orElse("");
    boolean pdf = name.matches("(?is).*\\.pdf");
    if (name.isEmpty()) {
      in.arguments().refuse(Finding.of(Option.OUTPUT.key(), "cli.no-report-name"));
    } else if (!pdf && !name.matches("(?is).*\\.html?")) {
      in.arguments().refuse(Finding.of(Option.OUTPUT.key(), "cli.report-name", name));
    }
    CalculationSheet.Style style =
        new CalculationSheet.Style(
            in.texts(),
            in.arguments().choice(Option.PAPER, Paper.A4),
            LocalDate.now(ZoneId.systemDefault()));
    AxisInput input = AxisInput.read(in);
    CalculationSheet sheet = CalculationSheet.of(in.torsio(), input.choice(), input.draft(), style);
    Path file =
        OutputFiles.checked(
                List.of(name),
                Stream.of(Option.INPUT, Option.TRACE)
                    .flatMap(option -> in.arguments().all(option).stream())
                    .toList())
            .get(0);
    CalculationSheet.Document document = pdf ? sheet.pdf() : sheet.html();
    WholeFile.write(file, document.bytes());
    Assessment subject = sheet.subject();
    in.messages().warnings(subject.application().warnings());
    in.messages().warnings(document.warnings());
    in.messages()
        .note(
            name
                + ": "
                + in.texts()
                    .get("sheet." + Ids.of(subject.verdict()), subject.coupling().designation()));
    return subject.verdict() == Verdict.SUITABLE ? DONE : NONE_SUITABLE;
  }
}
