package io.torsio.services.view.drive;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.torsio.i18n.Notation;
import io.torsio.i18n.Texts;
import io.torsio.selection.axis.Recording;
import io.torsio.services.calculation.TorqueCurve;
import io.torsio.services.input.FieldReader;
import io.torsio.services.spi.Trace;
import io.torsio.services.view.FindingView;
import io.torsio.services.view.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a recording demands of the coupling. */
public record DutyView(
    long samples,
    @JsonPropertyDescription("s") double duration,
    @JsonPropertyDescription("Nm") double peakTorque,
    @JsonPropertyDescription("Nm") double rmsTorque,
    @JsonPropertyDescription("rpm") @Nullable Double speed,
    @Nullable Double startsPerHour,
    @JsonPropertyDescription("The time column that was used") @Nullable String timeChannel,
    @JsonPropertyDescription("s; stated in place of a time column") @Nullable Double sampleTime,
    @JsonPropertyDescription("The channels that were not read") List<String> unreadChannels,
    List<FindingView> warnings,
    @JsonIgnore List<ChannelsView.ChannelView> channels,
    @JsonIgnore Shown shown)
    implements TraceView {
  private static final int MOST_NAMED = 12;

  /**
   * The duty for a reader.
   *
   * @param channel the torque's
   * @param figures by name
   * @param fields the duty as an application's fields, which read the same in every language
   */
  public record Shown(
      String channel,
      Map<String, String> figures,
      Map<String, String> fields,
      List<Trace.Point> curve) {}

  public static DutyView of(
      Trace trace, String channel, List<ChannelsView.ChannelView> channels, Texts texts) {
    Recording recording = trace.recording();
    Map<String, String> fields = new LinkedHashMap<>();
    recording
        .asFields()
        .forEach((field, value) -> fields.put(field.key(), FieldReader.asText(value)));
    fields.put(TorqueCurve.KEY, TorqueCurve.of(trace).toString());
    return new DutyView(
        recording.samples(),
        recording.duration().value(),
        recording.peakTorque().value(),
        recording.rmsTorque().value(),
        Numbers.of(recording.speed()),
        Numbers.of(recording.startsPerHour()),
        trace.timeChannel(),
        Numbers.of(Optional.ofNullable(trace.sampleTime())),
        trace.unread(),
        FindingView.of(trace.warnings(), texts),
        channels,
        new Shown(channel, figures(trace, texts), fields, trace.curve()));
  }

  private static Map<String, String> figures(Trace trace, Texts texts) {
    Recording recording = trace.recording();
    Notation notation = texts.notation();
    Map<String, String> duty = new LinkedHashMap<>();
    duty.put(texts.get("figure.samples"), Long.toString(recording.samples()));
    duty.put(texts.get("figure.duration"), notation.quantity(recording.duration()));
    duty.put(texts.get("figure.peakTorque"), notation.figure(recording.peakTorque()));
    duty.put(texts.get("figure.rmsTorque"), notation.figure(recording.rmsTorque()));
    recording
        .speed()
        .ifPresent(speed -> duty.put(texts.get("figure.speed"), notation.figure(speed)));
    recording
        .startsPerHour()
        .ifPresent(
            starts ->
                duty.put(texts.get("figure.startsPerHour"), notation.number(starts.value(), 3)));
    if (trace.timeChannel() != null) {
      duty.put(texts.get("page.input.timeChannel"), Texts.printable(trace.timeChannel()));
    }
    if (trace.sampleTime() != null) {
      duty.put(texts.get("page.input.sampleTime"), notation.quantity(trace.sampleTime()));
    }
    if (!trace.unread().isEmpty()) {
      String first =
          String.join(", ", trace.unread().subList(0, Math.min(MOST_NAMED, trace.unread().size())));
      duty.put(
          texts.get("figure.unread"),
          Texts.printable(first) + (trace.unread().size() > MOST_NAMED ? ", …" : ""));
    }
    return duty;
  }
}
