package io.torsio.cli.command;

import io.torsio.cli.parse.Action;
import io.torsio.cli.parse.Common;
import io.torsio.cli.parse.Invocation;
import io.torsio.documents.recording.TraceRequest;
import io.torsio.documents.recording.Traces;
import io.torsio.services.request.RecordingRequest;
import io.torsio.services.view.drive.DutyView;
import io.torsio.services.view.drive.TraceView;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Gives a drive recording's duty, or lists its channels. */
@Command(
    customSynopsis = "torsio trace FILE [--torque-channel NAME]",
    footer = {
      "  torsio trace drive.csv",
      "  torsio trace drive.csv --torque-channel ActTorque --torque-unit %% --rated-torque 2.39 \\%n      --speed-channel ActVelo"
    })
public final class TraceCommand implements Action {
  @Parameters(paramLabel = "FILE")
  String file = "";

  @Mixin RecordingOptions recording = new RecordingOptions();
  @Mixin Common.Format format = new Common.Format();
  @Mixin Common.Units units = new Common.Units();
  private final Traces traces;

  @Inject
  TraceCommand(Traces traces) {
    this.traces = traces;
  }

  @Override
  public boolean takes(String field) {
    return RecordingRequest.FIELDS.contains(field);
  }

  @Override
  public int run(Invocation in) throws IOException {
    TraceView trace =
        traces.trace(new TraceRequest(recording.request(file, in), in.axis(), false, in.shown()));
    if (trace instanceof DutyView duty) {
      in.messages().warningsOf(duty.warnings());
      in.print(
          duty,
          screen ->
              screen.columns(
                  duty.shown().figures().entrySet().stream()
                      .map(each -> List.of(each.getKey(), each.getValue()))));
    } else {
      Stream<List<String>> channels =
          trace.channels().stream()
              .map(each -> List.of(each.name(), Objects.toString(each.unit(), "")));
      in.print(
          trace,
          screen ->
              screen
                  .heading(in.texts().get("trace.channels"))
                  .columns(channels)
                  .blank()
                  .paragraph("", in.texts().get("cli.choose-channel")));
    }
    return DONE;
  }
}
