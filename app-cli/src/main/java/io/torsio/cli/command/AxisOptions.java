package io.torsio.cli.command;

import io.torsio.cli.parse.Invocation;
import io.torsio.message.Finding;
import io.torsio.services.request.AxisRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where an axis comes from, beside its flags. */
final class AxisOptions {
  @Option(names = "--input", paramLabel = "FILE")
  @Nullable String input;

  @Option(names = "--trace", paramLabel = "FILE")
  @Nullable String trace;

  @Mixin RecordingOptions recording = new RecordingOptions();

  AxisRequest request(Invocation in) {
    List<Finding> faults = new ArrayList<>(in.axis().faults());
    if (trace == null) {
      Stream.concat(
              recording.given().keySet().stream(),
              Stream.ofNullable(recording.sheet).map(name -> "sheet"))
          .forEach(key -> faults.add(Finding.of(key, "cli.needs-trace")));
    }
    return new AxisRequest(
        in.axis().numbers(),
        in.axis().fields(),
        faults,
        input == null ? null : in.console().file(input, in.texts()),
        null,
        trace == null ? null : recording.request(trace, in));
  }
}
