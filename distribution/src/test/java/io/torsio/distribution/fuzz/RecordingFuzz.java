package io.torsio.distribution.fuzz;

import io.torsio.documents.trace.Channel;
import io.torsio.documents.trace.Trace;
import io.torsio.documents.trace.TraceFile;
import io.torsio.documents.trace.TraceJson;
import io.torsio.quantity.Torque;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A recording gives its duty or is refused. */
final class RecordingFuzz {
  static Stream<byte[]> seeds() {
    return Product.utf8(
        "time [s],torque [Nm],speed [rpm]\n0,0,0\n0.1,2.5,1500\n0.2,-7,3000\n0.3,1,0\n",
        "Zeit (ms);Moment (%)\r\n0;10,5\r\n2;-250\r\n4;1e2\r\n",
        "time,torque [Nm]\n12:00:00.000,1\n12:00:00.250,2\n12:00:01,3\n",
        "time,torque [Nm]\n2026-01-05T12:00:00.5Z,1\n2026-01-05T12:00:01Z,2\n",
        "Name\tTorque\tName\tVelo\nSampleTime[ms]\t2\tSampleTime[ms]\t4\nUnit\tNm\tUnit\trpm\nOffset\t0\tOffset\t0\nScaleFactor\t1\tScaleFactor\t1\n\n0\t1,5\t0\t10\n2\t2\t4\t20\n4\t3\nEOF\n");
  }

  static void read(byte[] input) throws IOException {
    Product.answersOrRefuses(
        () -> {
          try (TraceFile file =
              TraceFile.open("recording", new ByteArrayInputStream(input), null)) {
            List<Channel> channels = file.channels();
            Map<String, String> options = new HashMap<>();
            List<String> roles = List.of(TraceFile.TORQUE_CHANNEL, TraceFile.SPEED_CHANNEL);
            for (int i = 0; i < Math.min(roles.size(), channels.size()); i++) {
              options.put(roles.get(i), channels.get(i).name());
            }
            Trace trace = file.read(options::get, new Torque(2.39));
            Product.haveWords(trace.warnings());
            Product.write(TraceJson.duty(trace, Product.TEXTS));
          }
        });
  }
}
