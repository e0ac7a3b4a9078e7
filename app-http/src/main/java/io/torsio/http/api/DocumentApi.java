package io.torsio.http.api;

import io.torsio.documents.batch.Batch;
import io.torsio.documents.file.ScratchFile;
import io.torsio.documents.sheet.CalculationSheet;
import io.torsio.documents.sheet.Choice;
import io.torsio.documents.sheet.Paper;
import io.torsio.documents.table.TableFormat;
import io.torsio.documents.table.TableWriter.Dialect;
import io.torsio.documents.trace.TraceFile;
import io.torsio.documents.trace.TraceJson;
import io.torsio.http.exchange.Call;
import io.torsio.http.exchange.Query;
import io.torsio.http.exchange.Refusal;
import io.torsio.http.exchange.Reply;
import io.torsio.http.exchange.Route;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.selection.Ranking;
import io.torsio.selection.Selector;
import io.torsio.selection.axis.Fields;
import io.torsio.services.Torsio;
import io.torsio.services.input.Draft;
import io.torsio.services.wording.Ids;
import jakarta.inject.Inject;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The heavy routes: batches, recordings and calculation sheets. */
public final class DocumentApi {
  private static final String PDF = "application/pdf";
  private static final String JSONL = "application/jsonl";
  private static final int MOST_WARNINGS = 5;
  private static final List<String> TABLES =
      List.of(
          TableFormat.CSV.mediaType(),
          "text/tab-separated-values",
          "text/plain",
          TableFormat.JSONL.mediaType(),
          JSONL,
          TableFormat.XLSX.mediaType(),
          "application/vnd.ms-excel",
          "application/octet-stream");

  private final Torsio torsio;

  /** Where a sheet's application comes from. */
  private interface Source {
    Draft draft() throws IOException;
  }

  @Inject
  DocumentApi(Torsio torsio) {
    this.torsio = torsio;
  }

  public List<Route> routes() {
    return List.of(
        Route.post("/api/v1/batches", Route.Weight.HEAVY, this::batch),
        Route.post("/api/v1/traces", Route.Weight.HEAVY, this::trace),
        Route.post(
            "/api/v1/reports",
            Route.Weight.HEAVY,
            call ->
                sheet(
                    call,
                    call.negotiate(List.of(PDF, "text/html")).equals(PDF),
                    () -> SelectionApi.draft(call, torsio))),
        // The page's button: a link, with the application in its query.
        new Route(
            "GET",
            "/sheet",
            Route.Weight.HEAVY,
            call -> sheet(call, true, () -> call.query().asFields(torsio.fields()))));
  }

  private Reply batch(Call call) throws IOException {
    String type =
        call.negotiate(
            List.of(
                TableFormat.CSV.mediaType(),
                TableFormat.JSONL.mediaType(),
                JSONL,
                TableFormat.XLSX.mediaType()));
    TableFormat format =
        Arrays.stream(TableFormat.values())
            .filter(each -> each.mediaType().equals(type))
            .findFirst()
            .orElse(TableFormat.JSONL);
    Query query = call.query();
    Texts texts = call.texts(torsio.fields());
    Selector selector = torsio.selector(query.families(), query.choice("rank", Ranking.INERTIA));
    List<String> map = query.all("map");
    String sheet = query.get("sheet").orElse(null);
    Batch.Options options =
        new Batch.Options(selector, query.asFields(torsio.fields()), map, sheet, texts, false);
    try (ScratchFile upload = call.upload(TABLES);
        Batch batch =
            Batch.open(
                Refusal.BODY, Files.newInputStream(upload.path()), torsio.fields(), options)) {
      ScratchFile result = ScratchFile.create();
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(result.path()))) {
        Batch.Tally tally = batch.run(out, format, Dialect.PLAIN, Batch.Sheets.NONE, rows -> {});
        Reply reply =
            Reply.file(format == TableFormat.CSV ? type + ";charset=utf-8" : type, result);
        return warn(
            reply.header(
                "Torsio-Rows",
                "ok=" + tally.ok() + ", none=" + tally.none() + ", error=" + tally.errors()),
            batch.warnings(),
            texts);
      } catch (IOException | RuntimeException e) {
        result.close();
        throw e;
      }
    }
  }

  private Reply trace(Call call) throws IOException {
    Query query = call.query();
    Texts texts = call.texts(torsio.fields());
    Map<String, String> options = new HashMap<>();
    TraceFile.OPTIONS.forEach(
        option -> query.get(option).ifPresent(value -> options.put(option, value)));
    String sheet = query.get("sheet").orElse(null);
    Draft rated = torsio.fields().draft(query.statedLanguage());
    query.get(Fields.RATED_TORQUE.key()).ifPresent(value -> rated.put(Fields.RATED_TORQUE, value));
    InvalidInputException.throwIfAny(rated.refuse(query.faults()).faultsSoFar());
    try (ScratchFile upload = call.upload(TABLES);
        TraceFile file = TraceFile.open(Refusal.BODY, Files.newInputStream(upload.path()), sheet)) {
      return Reply.json(
          options.containsKey(TraceFile.TORQUE_CHANNEL)
              ? TraceJson.duty(
                  file.read(options::get, rated.value(Fields.RATED_TORQUE).orElse(null)), texts)
              : TraceJson.channels(file.channels()));
    }
  }

  private Reply sheet(Call call, boolean pdf, Source source) throws IOException {
    Query query = call.query();
    Texts texts = call.texts(torsio.fields());
    CalculationSheet.Style style =
        new CalculationSheet.Style(
            texts, query.choice("paper", Paper.A4), LocalDate.now(ZoneId.systemDefault()));
    String code = query.get("code").orElse("");
    List<String> families = query.families();
    Ranking ranking = query.choice("rank", Ranking.INERTIA);
    CalculationSheet sheet =
        CalculationSheet.of(torsio, new Choice(code, families, ranking), source.draft(), style);
    CalculationSheet.Document document = pdf ? sheet.pdf() : sheet.html();
    Reply reply =
        Reply.of(pdf ? PDF : Reply.HTML, document.bytes())
            .header("Torsio-Verdict", Ids.of(sheet.subject().verdict()));
    if (pdf) {
      reply.header(
          "Content-Disposition",
          "attachment; filename=\"torsio-"
              + sheet.subject().coupling().designation().replaceAll("[^A-Za-z0-9]+", "-")
              + ".pdf\"");
    } else {
      // The sheet is one file with its style in it, and has no script.
      reply.header(
          "Content-Security-Policy",
          "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox");
    }
    return warn(reply, document.warnings(), texts);
  }

  /**
   * A table or PDF has no place for warnings, so they go in a header, percent-encoded and parted by
   * commas.
   */
  private static Reply warn(Reply reply, List<Finding> warnings, Texts texts) {
    String encoded =
        warnings.stream()
            .limit(MOST_WARNINGS)
            .map(warning -> Query.encode(Texts.printable(texts.get(warning.message()))))
            .collect(Collectors.joining(", "));
    return warnings.isEmpty() ? reply : reply.header("Torsio-Warnings", encoded);
  }
}
