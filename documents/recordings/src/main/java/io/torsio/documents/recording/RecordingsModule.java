package io.torsio.documents.recording;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.multibindings.OptionalBinder;
import io.torsio.i18n.Language;
import io.torsio.quantity.Torque;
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
import org.jspecify.annotations.Nullable;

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
    public Trace read(RecordingRequest request, @Nullable Torque ratedTorque, Language language)
        throws IOException {
      try (TraceFile file = TraceFile.open(request, formats)) {
        return file.read(request.options(), ratedTorque, language);
      }
    }
  }
}
