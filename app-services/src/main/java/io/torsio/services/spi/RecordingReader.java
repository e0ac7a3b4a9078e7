package io.torsio.services.spi;

import io.torsio.services.input.Draft;
import io.torsio.services.request.RecordingRequest;
import java.io.IOException;

/** Reads the recording that comes with an axis. */
public interface RecordingReader {
  /** Reads the recording. The axis supplies what converts a torque in % and a speed in mm/s. */
  Trace read(RecordingRequest request, Draft axis) throws IOException;
}
