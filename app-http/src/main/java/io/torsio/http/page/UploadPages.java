package io.torsio.http.page;

import io.torsio.documents.batch.Batches;
import io.torsio.documents.batch.TableOutput;
import io.torsio.documents.machine.MachineRequest;
import io.torsio.documents.machine.MachineView;
import io.torsio.documents.machine.Machines;
import io.torsio.documents.recording.RecordingView;
import io.torsio.documents.recording.TraceRequest;
import io.torsio.documents.recording.Traces;
import io.torsio.files.InputFile;
import io.torsio.files.ScratchFile;
import io.torsio.http.exchange.Call;
import io.torsio.http.exchange.Form;
import io.torsio.http.exchange.Query;
import io.torsio.http.exchange.Reply;
import io.torsio.http.exchange.Route;
import io.torsio.http.exchange.Routes;
import io.torsio.message.InvalidInputException;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Ids;
import io.torsio.services.request.RecordingRequest;
import io.torsio.services.request.Shortlist;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The pages of the machine and of a recording. A file that is posted to either goes where it
 * belongs.
 */
public record UploadPages(
    Machines machines, Batches batches, Traces traces, SelectionPage selection) implements Routes {
  private static final String XLSX =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  @Inject
  public UploadPages {}

  @Override
  public List<Route> routes() {
    return List.of(
        Route.get(
            "/batch", Reply.HTML, call -> show(call, MachineView.none("", List.of(), List.of()))),
        Route.upload("/batch", List.of(Reply.HTML), call -> open(call, false)),
        Route.get("/trace", Reply.HTML, call -> Frame.of("trace", call).renderEmpty()),
        Route.upload("/trace", List.of(Reply.HTML), call -> open(call, true)),
        Route.get("/batch-template.xlsx", XLSX, this::template));
  }

  /** A table that could be either, or is neither, stays on the page that it was posted to. */
  private Reply open(Call call, boolean asRecording) throws IOException {
    Form form = call.form();
    Map<String, String> fields = form.texts();
    InputFile file = form.file("file");
    if (file != null && selection.forms().opens(file)) {
      return selection.open(call, file);
    }
    boolean moves =
        file != null
            && machines.isList(file) == asRecording
            && traces.isRecording(file) != asRecording;
    return asRecording == moves
        ? machine(call, fields, file, form.file("motors"))
        : Frame.of("trace", call).render(() -> recording(call, Query.of(fields), file));
  }

  private Reply machine(
      Call call, Map<String, String> fields, @Nullable InputFile file, @Nullable InputFile motors)
      throws IOException {
    Query axis = fields.containsKey("axis") ? Query.parse(fields.get("axis")) : null;
    Shortlist shortlist =
        axis == null ? call.shortlist() : call.shortlistOf(axis).about(axis.get("code").orElse(""));

    MachineRequest request =
        new MachineRequest(
            fields,
            file,
            motors,
            axis == null ? null : axis.asFields(),
            call.query().numbers(),
            shortlist,
            call.texts());
    for (Machines.Download what : Machines.Download.values()) {
      if (request.action().equals(Ids.of(what))) {
        ScratchFile content = call.hold(ScratchFile.create());
        Machines.Written written = machines.write(what, request, call.hold(content.output()));
        return Reply.file(written.mediaType(), content.path())
            .header(
                "Content-Disposition",
                "attachment; filename=\"torsio-" + Ids.of(what) + "." + written.extension() + "\"");
      }
    }
    return show(call, machines.edit(request));
  }

  private static Reply show(Call call, MachineView machine) {
    return Frame.of("batch", call).render("batch", Map.of("machine", machine));
  }

  /** Once the menus of channels have been sent, Torsio picks none of its own. */
  private RecordingView recording(Call call, Query fields, @Nullable InputFile file)
      throws IOException {
    if (file == null) {
      throw InvalidInputException.of("file", "http.no-file");
    }
    return traces.look(
        new TraceRequest(
            new RecordingRequest(
                file, fields.get("sheet").orElse(null), fields.among(RecordingRequest.OPTIONS)),
            AxisRequest.of(
                call.query().numbers(), fields.among(RecordingRequest.FIELDS), List.of()),
            fields.get("picked").isEmpty(),
            call.texts()));
  }

  private Reply template(Call call) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    batches.template(TableOutput.plain(out, "xlsx"), List.of(), call.texts());
    return Reply.of(XLSX, out.toByteArray());
  }
}
