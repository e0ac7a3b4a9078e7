package io.torsio.cli.command;

import io.torsio.cli.parse.Action;
import io.torsio.cli.parse.Common;
import io.torsio.cli.parse.Invocation;
import io.torsio.documents.sheet.ReportRequest;
import io.torsio.documents.sheet.SheetView;
import io.torsio.documents.sheet.Sheets;
import io.torsio.files.InputFile;
import io.torsio.files.WholeFile;
import io.torsio.message.Finding;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Shortlist;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the calculation sheet of the recommended coupling, or of a named one. */
@Command(
    customSynopsis = "torsio report [CODE] [FIELDS] [--input FILE] -o OUT",
    footer = {
      "  torsio report --input axis.json --project \"Mill 4\" --id \"X axis\" -o x-axis.pdf",
      "  torsio report \"GSP 30\" --input x-axis.pdf --lang de -o x-axis.html"
    })
public final class ReportCommand implements Action.OnAxis {
  @Parameters(paramLabel = "CODE")
  List<String> code = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT")
  String output = "";

  @Option(names = "--paper", paramLabel = "a4|letter")
  @Nullable String paper;

  @Option(names = "--card")
  boolean card;

  @Mixin ShortlistOptions shortlist = new ShortlistOptions();
  @Mixin AxisOptions axis = new AxisOptions();
  @Mixin Common.Units units = new Common.Units();
  @Mixin Common.Catalog catalog = new Common.Catalog();
  private final Sheets sheets;

  @Inject
  ReportCommand(Sheets sheets) {
    this.sheets = sheets;
  }

  @Override
  public int run(Invocation in) throws IOException {
    boolean pdf = output.matches("(?is).*\\.pdf");
    AxisRequest request = axis.request(in);
    if (!pdf && !output.matches("(?is).*\\.html?")) {
      String fault = output.isEmpty() ? "cli.no-report-name" : "cli.report-name";
      request = request.and(List.of(Finding.of("output", fault, output)));
    }
    Shortlist asked = shortlist.request(catalog.makers()).about(String.join(" ", code));
    SheetView sheet =
        sheets.report(new ReportRequest(request, asked, paper, pdf, card, in.texts()));

    WholeFile.write(InputFile.path(output), sheet.bytes());
    if (sheet.revision() != null) {
      in.messages().warnings(List.of(new Finding("input", sheet.revision())));
    }
    in.messages().warningsOf(sheet.warnings());
    in.messages().warnings(sheet.defects());
    String verdict =
        in.texts().get("sheet." + sheet.subject().verdict(), sheet.subject().coupling());
    in.messages().note(output + ": " + verdict);
    return sheet.subject().suitable() ? DONE : NONE_SUITABLE;
  }
}
