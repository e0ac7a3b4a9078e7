package io.torsio.documents.recording;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.multibindings.OptionalBinder;
import io.torsio.documents.recording.value.AxisFigures;
import io.torsio.documents.recording.value.ChannelUnit;
import io.torsio.message.Finding;
import io.torsio.quantity.Dimension;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.Draft;
import io.torsio.services.request.RecordingRequest;
import io.torsio.services.spi.RecordingReader;
import io.torsio.services.spi.Trace;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;

/** Lets the use cases read recordings, in any formats that are bound and then the built-in ones. */
public final class RecordingsModule extends AbstractModule {
  @Override
  protected void configure() {
    Multibinder.newSetBinder(binder(), RecordingFormat.class);
    OptionalBinder.newOptionalBinder(binder(), RecordingReader.class)
        .setBinding()
        .to(Samples.class);
  }

  /** The tools' exports, and last a plain table. */
  static List<RecordingFormat> builtIn() {
    List<RecordingFormat> formats = new ArrayList<>();
    ServiceLoader.load(RecordingFormat.class, RecordingFormat.class.getClassLoader())
        .forEach(formats::add);
    formats.add(new PlainFormat());
    return formats;
  }

  /**
   * In the order of asking. The built-in ones are not in the set, or every start would make them.
   */
  @Provides
  static List<RecordingFormat> formats(Set<RecordingFormat> bound) {
    return Stream.concat(bound.stream(), builtIn().stream()).toList();
  }

  record Samples(List<RecordingFormat> formats) implements RecordingReader {
    @Inject
    Samples {}

    @Override
    public Trace read(RecordingRequest request, Draft axis) throws IOException {
      try (TraceFile file = TraceFile.open(request, formats)) {
        List<Channel> speeds =
            file.channels().stream()
                .filter(channel -> ChannelUnit.of(channel.unit()).measures(Dimension.SPEED))
                .toList();
        boolean unused =
            !speeds.isEmpty()
                && !request.options().containsKey(RecordingRequest.SPEED_CHANNEL)
                && !axis.has(Fields.SPEED);
        Layout layout =
            file.layout()
                .with(
                    unused
                        ? List.of(
                            Finding.of(
                                RecordingRequest.SPEED_CHANNEL, "trace.unread-speed", speeds))
                        : List.of());
        return new TraceFile(file.file(), layout)
            .read(request.options(), AxisFigures.of(axis), axis.language());
      }
    }
  }
}
