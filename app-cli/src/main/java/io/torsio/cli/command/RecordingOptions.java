package io.torsio.cli.command;

import io.torsio.cli.parse.Invocation;
import io.torsio.services.request.RecordingRequest;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read a recording. */
final class RecordingOptions {
  @Option(names = "--torque-channel", paramLabel = "NAME", descriptionKey = "trace.torqueChannel")
  @Nullable String torqueChannel;

  @Option(names = "--torque-unit", paramLabel = "UNIT", descriptionKey = "trace.torqueUnit")
  @Nullable String torqueUnit;

  @Option(names = "--torque-constant", paramLabel = "Nm/A", descriptionKey = "trace.torqueConstant")
  @Nullable String torqueConstant;

  @Option(names = "--speed-channel", paramLabel = "NAME", descriptionKey = "trace.speedChannel")
  @Nullable String speedChannel;

  @Option(names = "--speed-unit", paramLabel = "UNIT", descriptionKey = "trace.speedUnit")
  @Nullable String speedUnit;

  @Option(names = "--time-channel", paramLabel = "NAME", descriptionKey = "trace.timeChannel")
  @Nullable String timeChannel;

  @Option(names = "--time-unit", paramLabel = "UNIT", descriptionKey = "trace.timeUnit")
  @Nullable String timeUnit;

  @Option(names = "--sample-time", paramLabel = "TIME", descriptionKey = "trace.sampleTime")
  @Nullable String sampleTime;

  @Option(names = "--encoding", paramLabel = "NAME")
  @Nullable String encoding;

  @Option(names = "--sheet", paramLabel = "NAME")
  @Nullable String sheet;

  RecordingRequest request(String file, Invocation in) {
    return new RecordingRequest(in.console().file(file, in.texts()), sheet, given());
  }

  Map<String, String> given() {
    Map<String, String> given = new LinkedHashMap<>();
    given.compute(RecordingRequest.TORQUE_CHANNEL, (key, none) -> torqueChannel);
    given.compute(RecordingRequest.TORQUE_UNIT, (key, none) -> torqueUnit);
    given.compute(RecordingRequest.SPEED_CHANNEL, (key, none) -> speedChannel);
    given.compute(RecordingRequest.SPEED_UNIT, (key, none) -> speedUnit);
    given.compute(RecordingRequest.TIME_UNIT, (key, none) -> timeUnit);
    given.compute(RecordingRequest.TIME_CHANNEL, (key, none) -> timeChannel);
    given.compute(RecordingRequest.SAMPLE_TIME, (key, none) -> sampleTime);
    given.compute(RecordingRequest.TORQUE_CONSTANT, (key, none) -> torqueConstant);
    given.compute(RecordingRequest.ENCODING, (key, none) -> encoding);
    return given;
  }
}
