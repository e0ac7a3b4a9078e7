package io.torsio.distribution.fuzz;

import io.torsio.documents.recording.TraceRequest;
import io.torsio.documents.recording.Traces;
import io.torsio.files.InputFile;
import io.torsio.i18n.Language;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.RecordingRequest;
import io.torsio.services.view.ChannelsView;
import io.torsio.services.view.DutyView;
import io.torsio.services.view.FindingView;
import io.torsio.services.view.TraceView;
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
        "[key]; [value]\nFlags; 32\n0.Variable; M [Nm]\n0.Data; \n; 0; 1.5\n; 10; -2\n1.Variable; n\n1.Data; \n; 0; 5\n; 10; 9\n",
        "Sample,X(ms) [01.03.2026 10:00:00 250 UTC],M[0.1%],n[rpm]\n0,0,1,2\n1,10,3,4\n",
        "Trend Tags:,1\nHeader:,Date,Time,M[Nm]\nData,3/1/2026,23:59:59;990,1\nData,3/2/2026,00:00:00;000,2\n",
        "<traceSession><dataSignal id='f1' name='M' interval='1'/><rec time='0' f1='1'/><rec time='3'/></traceSession>",
        "0 1.000000 \noverrun\n5 2.000000 \n",
        "t [s]  M [Nm]  n\n0      1.5     3\n1              4\n2      2.5     5\n",
        "Name\tTorque\tName\tVelo\nSampleTime[ms]\t2\tSampleTime[ms]\t4\nUnit\tNm\tUnit\trpm\nOffset\t0\tOffset\t0\nScaleFactor\t1\tScaleFactor\t1\n\n0\t1,5\t0\t10\n2\t2\t4\t20\n4\t3\nEOF\n");
  }

  static void read(byte[] input) throws IOException {
    Product.answersOrRefuses(
        () -> {
          List<ChannelsView.ChannelView> channels = trace(input, Map.of()).channels();
          Map<String, String> options = new HashMap<>();
          List<String> roles =
              List.of(RecordingRequest.TORQUE_CHANNEL, RecordingRequest.SPEED_CHANNEL);
          for (int i = 0; i < Math.min(roles.size(), channels.size()); i++) {
            options.put(roles.get(i), channels.get(i).name());
          }
          if (!channels.isEmpty() && channels.get(0).unit() == null) {
            options.put(RecordingRequest.TORQUE_UNIT, "Nm");
          }
          if (trace(input, options) instanceof DutyView duty) {
            Product.haveWords(duty.warnings().stream().map(FindingView::finding).toList());
            Product.write(duty);
          }
        });
  }

  private static TraceView trace(byte[] input, Map<String, String> options) throws IOException {
    return Product.SERVICES
        .getInstance(Traces.class)
        .trace(
            new TraceRequest(
                new RecordingRequest(InputFile.of("recording", input), null, options),
                AxisRequest.of(Language.ENGLISH, Map.of("ratedTorque", "2.39"), List.of()),
                false,
                Product.TEXTS));
  }
}
