package io.torsio.http.api;

import io.torsio.documents.batch.BatchListener;
import io.torsio.documents.batch.BatchRequest;
import io.torsio.documents.batch.BatchView;
import io.torsio.documents.batch.Batches;
import io.torsio.documents.batch.TableOutput;
import io.torsio.documents.batch.Tally;
import io.torsio.documents.machine.Dossiers;
import io.torsio.documents.recording.TraceRequest;
import io.torsio.documents.recording.Traces;
import io.torsio.documents.sheet.ReportRequest;
import io.torsio.documents.sheet.SheetView;
import io.torsio.documents.sheet.Sheets;
import io.torsio.files.InputFile;
import io.torsio.files.ScratchFile;
import io.torsio.http.exchange.Call;
import io.torsio.http.exchange.Query;
import io.torsio.http.exchange.Reply;
import io.torsio.http.exchange.Route;
import io.torsio.http.exchange.Routes;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Ids;
import io.torsio.services.request.RecordingRequest;
import io.torsio.services.request.Shortlist;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The heavy routes: batches, recordings and calculation sheets. */
public record DocumentApi(Batches batches, Traces traces, Sheets sheets, Dossiers dossiers)
    implements Routes {
  private static final String PDF = "application/pdf";
  private static final int MOST_WARNINGS = 5;
  private static final List<String> RESULTS = List.copyOf(TableOutput.FORMATS.keySet());
  private static final List<String> TABLES =
      Stream.concat(
              RESULTS.stream(),
              Stream.of(
                  "text/tab-separated-values",
                  "text/plain",
                  "application/vnd.ms-excel",
                  "application/vnd.ms-excel.sheet.macroenabled.12",
                  "application/vnd.oasis.opendocument.spreadsheet",
                  "application/octet-stream"))
          .toList();
  private static final List<String> RECORDINGS =
      Stream.concat(
              TABLES.stream(),
              Stream.of("application/xml", "text/xml", "application/gzip", "application/x-gzip"))
          .toList();

  /** Which of a sheet's pages are wanted. */
  private enum Pages {
    ALL,
    CARD
  }

  @Inject
  public DocumentApi {}

  @Override
  public List<Route> routes() {
    return List.of(
        Route.upload(
            "/api/v1/batches",
            Stream.concat(RESULTS.stream(), Stream.of(Dossiers.MEDIA_TYPE)).toList(),
            this::batch),
        Route.upload("/api/v1/traces", List.of(Reply.JSON), this::trace),
        Route.upload("/api/v1/reports", List.of(PDF, Reply.HTML), call -> sheet(call, call::axis)),
        // The page's button: a link, with the application in its query.
        new Route(
            "GET", "/sheet", true, List.of(PDF), call -> sheet(call, call.query()::asFields)));
  }

  private Reply batch(Call call) throws IOException {
    Query query = call.query();
    Texts texts = call.texts();
    Shortlist shortlist = call.shortlist();
    InputFile table = call.upload(TABLES).inEncoding(query.get("encoding").orElse(null));
    ScratchFile result = call.hold(ScratchFile.create());
    OutputStream out = call.hold(result.output());
    boolean dossier = call.type().equals(Dossiers.MEDIA_TYPE);
    String paper = dossier ? query.get("paper").orElse(null) : null;
    TableOutput output =
        TableOutput.plain(
            dossier ? OutputStream.nullOutputStream() : out, TableOutput.FORMATS.get(call.type()));
    BatchRequest request =
        new BatchRequest(
            table,
            query.get("sheet").orElse(null),
            query.all("map"),
            query.asFields(),
            shortlist,
            texts,
            output,
            null);
    BatchView batch =
        dossier
            ? dossiers.write(request, paper, texts, out, BatchListener.NONE)
            : batches.run(request, BatchListener.NONE);
    Tally tally = batch.tally();
    Reply reply =
        Reply.file(
                call.type() + (call.type().startsWith("text/") ? Reply.IN_UTF_8 : ""),
                result.path())
            .header(
                "Torsio-Rows",
                "ok=" + tally.ok() + ", none=" + tally.none() + ", error=" + tally.errors());
    return warn(reply, batch.warnings(), texts);
  }

  private Reply trace(Call call) throws IOException {
    Query query = call.query();
    Texts texts = call.texts();
    RecordingRequest recording =
        new RecordingRequest(
            call.upload(RECORDINGS),
            query.get("sheet").orElse(null),
            query.among(RecordingRequest.OPTIONS));
    AxisRequest rated =
        AxisRequest.of(query.numbers(), query.among(RecordingRequest.FIELDS), query.faults());
    return Reply.json(traces.trace(new TraceRequest(recording, rated, false, texts)));
  }

  private Reply sheet(Call call, Supplier<AxisRequest> axis) throws IOException {
    Query query = call.query();
    Texts texts = call.texts();
    String paper = query.get("paper").orElse(null);
    Shortlist shortlist = call.shortlist().about(query.get("code").orElse(""));
    boolean pdf = call.type().equals(PDF);
    boolean card =
        Pages.CARD == Ids.parse("pages", query.get("pages").orElse("all"), Pages.values());
    SheetView sheet =
        sheets.report(new ReportRequest(axis.get(), shortlist, paper, pdf, card, texts));
    String name = "torsio-" + sheet.subject().coupling().replaceAll("[^A-Za-z0-9]+", "-") + ".pdf";
    // An HTML sheet is one file with its style in it, and has no script.
    Reply reply =
        pdf
            ? Reply.of(PDF, sheet.bytes())
                .header("Content-Disposition", "attachment; filename=\"" + name + "\"")
            : Reply.of(Reply.HTML + Reply.IN_UTF_8, sheet.bytes())
                .header(
                    "Content-Security-Policy",
                    "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox");
    return warn(reply.header("Torsio-Verdict", sheet.subject().verdict()), sheet.defects(), texts);
  }

  /**
   * A table or PDF has no place for warnings, so they go in a header, percent-encoded and parted by
   * commas.
   */
  static Reply warn(Reply reply, List<Finding> warnings, Texts texts) {
    String encoded =
        warnings.stream()
            .limit(MOST_WARNINGS)
            .map(warning -> Query.encode(Texts.printable(texts.get(warning.message()))))
            .collect(Collectors.joining(", "));
    return warnings.isEmpty() ? reply : reply.header("Torsio-Warnings", encoded);
  }
}
