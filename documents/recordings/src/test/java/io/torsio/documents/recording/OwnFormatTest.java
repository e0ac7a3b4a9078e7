package io.torsio.documents.recording;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.multibindings.Multibinder;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.Table;
import io.torsio.files.InputFile;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.services.TorsioModule;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.RecordingRequest;
import io.torsio.services.view.drive.DutyView;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;

class OwnFormatTest {
  /** Ticks of a millisecond and a torque in Nm, under a header that says neither. */
  static final class Logger implements RecordingFormat.OfTable {
    @Override
    public ToIntFunction<Row> headerScore() {
      return row -> row.text(0).equals("TICK") ? 2 : 0;
    }

    @Override
    public Optional<Layout> layoutOf(String source, Table table) {
      Layout layout =
          Layout.of(
              List.of(new Channel("TQ", "Nm", "TQ", 1)),
              List.of(new Channel("TICK", "ms", "TICK", 0)),
              table::next);
      return table.header().text(0).equals("TICK") ? Optional.of(layout) : Optional.empty();
    }
  }

  @Test
  void oneBindingAddsAFormat() throws IOException {
    Traces traces =
        Guice.createInjector(
                new TorsioModule(),
                new RecordingsModule(),
                binder ->
                    Multibinder.newSetBinder(binder, RecordingFormat.class)
                        .addBinding()
                        .toInstance(new Logger()))
            .getInstance(Traces.class);
    RecordingRequest log =
        new RecordingRequest(
            InputFile.of("log", "TICK,TQ\n0,1\n500,-7\n".getBytes(UTF_8)), null, Map.of());

    DutyView duty =
        (DutyView)
            traces.trace(
                new TraceRequest(
                    log,
                    AxisRequest.of(Language.ENGLISH, Map.of(), List.of()),
                    true,
                    Texts.of(Language.ENGLISH)));

    assertThat(duty.peakTorque()).isEqualTo(7);
    assertThat(duty.duration()).isEqualTo(0.5);
  }
}
