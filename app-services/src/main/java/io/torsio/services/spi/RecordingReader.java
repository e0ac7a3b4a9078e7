package io.torsio.services.spi;

import io.torsio.i18n.Language;
import io.torsio.quantity.Torque;
import io.torsio.services.request.RecordingRequest;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads the recording that comes with an axis. */
public interface RecordingReader {
  /** The rated torque is what a torque in percent is a share of. */
  Trace read(RecordingRequest request, @Nullable Torque ratedTorque, Language language)
      throws IOException;
}
