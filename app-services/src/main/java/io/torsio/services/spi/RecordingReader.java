package io.torsio.services.spi;

import io.torsio.services.input.Draft;
import io.torsio.services.request.RecordingRequest;
import java.io.IOException;

/** Reads the recording that comes with an axis. */
public interface RecordingReader {
  /** The axis has what a torque in percent and a speed in mm/s are read by. */
  Trace read(RecordingRequest request, Draft axis) throws IOException;
}
