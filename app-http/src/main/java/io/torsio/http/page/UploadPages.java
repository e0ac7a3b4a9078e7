package io.torsio.http.page;

import io.torsio.documents.batch.BatchListener;
import io.torsio.documents.batch.BatchRequest;
import io.torsio.documents.batch.BatchView;
import io.torsio.documents.batch.Batches;
import io.torsio.documents.batch.TableOutput;
import io.torsio.documents.recording.TraceRequest;
import io.torsio.documents.recording.Traces;
import io.torsio.files.InputFile;
import io.torsio.http.exchange.Call;
import io.torsio.http.exchange.Form;
import io.torsio.http.exchange.Query;
import io.torsio.http.exchange.Reply;
import io.torsio.http.exchange.Route;
import io.torsio.http.exchange.Routes;
import io.torsio.message.InvalidInputException;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.RecordingRequest;
import io.torsio.services.view.drive.TraceView;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** The pages on which a list of axes or a recording is dropped. */
public record UploadPages(Batches batches, Traces traces) implements Routes {
  private static final int LARGEST_MIB = 8;
  private static final String XLSX =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  /** Nothing is stored, so the files to download stand in the page itself, in Base64. */
  public record BatchPage(BatchView batch, String result, String parts) {}

  @Inject
  public UploadPages {}

  @Override
  public List<Route> routes() {
    return List.of(
        Route.get("/batch", Reply.HTML, call -> Frame.of("batch", call).renderEmpty()),
        Route.upload(
            "/batch",
            List.of(Reply.HTML),
            call -> Frame.of("batch", call).render(() -> batch(call))),
        Route.get("/trace", Reply.HTML, call -> Frame.of("trace", call).renderEmpty()),
        Route.upload(
            "/trace",
            List.of(Reply.HTML),
            call -> Frame.of("trace", call).render(() -> trace(call))),
        Route.get("/batch-template.xlsx", XLSX, this::template));
  }

  private BatchPage batch(Call call) throws IOException {
    Form form = call.form();
    Query fields = form.fields();
    InputFile table = form.file().inEncoding(fields.get("encoding").orElse(null));
    List<String> map =
        fields.get("map").orElse("").lines().filter(line -> !line.isBlank()).toList();
    ByteArrayOutputStream result = new ByteArrayOutputStream();
    ByteArrayOutputStream parts = new ByteArrayOutputStream();
    BatchRequest request =
        new BatchRequest(
            table,
            fields.get("sheet").orElse(null),
            map,
            AxisRequest.of(call.query().numbers(), Map.of(), List.of()),
            call.shortlist(),
            call.texts(),
            TableOutput.likeInput(result),
            TableOutput.likeInput(parts));
    BatchView batch =
        batches.run(
            request,
            new BatchListener() {
              @Override
              public void advanced(long rows, boolean readInStep) {
                if (result.size() > LARGEST_MIB << 20) {
                  throw InvalidInputException.of(
                      table.name(), "page.result-too-large", LARGEST_MIB);
                }
              }
            });
    return new BatchPage(
        batch,
        Base64.getEncoder().encodeToString(result.toByteArray()),
        Base64.getEncoder().encodeToString(parts.toByteArray()));
  }

  private TraceView trace(Call call) throws IOException {
    Form form = call.form();
    Query fields = form.fields();
    AxisRequest rated =
        AxisRequest.of(call.query().numbers(), fields.among(RecordingRequest.FIELDS), List.of());
    return traces.trace(
        new TraceRequest(
            new RecordingRequest(
                form.file(),
                fields.get("sheet").orElse(null),
                fields.among(RecordingRequest.OPTIONS)),
            rated,
            true,
            call.texts()));
  }

  private Reply template(Call call) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    batches.template(TableOutput.plain(out, "xlsx"), List.of(), call.texts());
    return Reply.of(XLSX, out.toByteArray());
  }
}
