package io.torsio.documents.recording;

import com.google.common.primitives.Doubles;
import io.torsio.documents.table.Row;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** Reads every channel of a recording roughly, to be drawn small. */
final class Shapes {
  private static final int MOST_CHANNELS = 48;
  private static final int MOST_ROWS = 100_000;

  private Shapes() {}

  static List<RecordingView.Shape> of(Layout layout) throws IOException {
    List<Channel> channels = layout.channels();
    List<Envelope> envelopes = channels.stream().map(channel -> new Envelope()).toList();
    for (int index = 0; index < MOST_ROWS; index++) {
      Row row = layout.rows().next();
      if (row == null) {
        break;
      }
      for (int at = 0; at < Math.min(MOST_CHANNELS, channels.size()); at++) {
        Double value =
            Doubles.tryParse(
                row.text(channels.get(at).column()).replace(',', '.').replace("%", "").strip());
        if (value != null && Double.isFinite(value)) {
          envelopes.get(at).add(index, value);
        }
      }
    }
    return IntStream.range(0, channels.size())
        .mapToObj(
            at -> new RecordingView.Shape(channels.get(at).toString(), envelopes.get(at).points()))
        .toList();
  }
}
