package io.torsio.documents.recording;

import io.torsio.documents.recording.value.AxisFigures;
import io.torsio.documents.recording.value.ChannelUnit;
import io.torsio.files.InputFile;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Spelling;
import io.torsio.quantity.Dimension;
import io.torsio.services.calculation.AxisInput;
import io.torsio.services.calculation.AxisReader;
import io.torsio.services.request.RecordingRequest;
import io.torsio.services.request.Shortlist;
import io.torsio.services.view.drive.ChannelsView;
import io.torsio.services.view.drive.ChannelsView.ChannelView;
import io.torsio.services.view.drive.DutyView;
import io.torsio.services.view.drive.TraceView;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a drive's recording. Thread-safe. */
public final class Traces {
  private static final List<String> TORQUE = Texts.inAllLanguages("trace.words.torque");

  /** A limit or a feedforward has the unit of what is measured. */
  private static final List<String> NOT_MEASURED = Texts.inAllLanguages("trace.words.not-measured");

  private final AxisReader reader;
  private final List<RecordingFormat> formats;

  @Inject
  Traces(AxisReader reader, List<RecordingFormat> formats) {
    this.reader = reader;
    this.formats = formats;
  }

  public TraceView trace(TraceRequest request) throws IOException {
    AxisInput axis = reader.read(request.axis(), Shortlist.ALL);
    InvalidInputException.throwIfAny(axis.faults());
    RecordingRequest recording = request.recording();
    try (TraceFile file = TraceFile.open(recording, formats)) {
      Map<String, String> options = options(request, file);
      List<ChannelView> channels =
          file.channels().stream()
              .map(each -> new ChannelView(each.name(), each.unit().isEmpty() ? null : each.unit()))
              .toList();
      String torque = options.get(RecordingRequest.TORQUE_CHANNEL);
      return torque == null
          ? new ChannelsView(channels)
          : DutyView.of(
              file.read(options, AxisFigures.of(axis.draft()), request.axis().numbers()),
              torque,
              channels,
              request.texts());
    }
  }

  /**
   * Like {@link #trace}, with a picture of each channel, which stays where the channels cannot be
   * read as they were chosen. The file is read twice.
   *
   * @throws InvalidInputException if it is no recording
   */
  public RecordingView look(TraceRequest request) throws IOException {
    try (TraceFile file = TraceFile.open(request.recording(), formats)) {
      List<RecordingView.Shape> shapes = Shapes.of(file.layout());
      DutyView duty = null;
      List<Finding> faults = List.of();
      try {
        duty = trace(request) instanceof DutyView found ? found : null;
      } catch (InvalidInputException e) {
        faults = e.faults();
      }
      return new RecordingView(
          request.recording().file().name(),
          shapes,
          file.layout().times().stream().map(Channel::toString).distinct().toList(),
          options(request, file),
          duty,
          faults);
    }
  }

  /** Whether a file is in one of the formats, with a time and a channel. */
  public boolean isRecording(InputFile file) throws IOException {
    try (TraceFile opened = TraceFile.open(new RecordingRequest(file, null, Map.of()), formats)) {
      return !opened.channels().isEmpty();
    } catch (InvalidInputException e) {
      return false;
    }
  }

  private static Map<String, String> options(TraceRequest request, TraceFile file) {
    Map<String, String> options = new HashMap<>(request.recording().options());
    if (request.picksChannels()) {
      onlyChannelOf(Dimension.TORQUE, file)
          .filter(
              name ->
                  file.channels().stream()
                      .noneMatch(
                          other ->
                              !other.toString().equals(name)
                                  && has(other, TORQUE)
                                  && !has(other, NOT_MEASURED)))
          .ifPresent(name -> options.putIfAbsent(RecordingRequest.TORQUE_CHANNEL, name));
      onlyChannelOf(Dimension.SPEED, file)
          .ifPresent(name -> options.putIfAbsent(RecordingRequest.SPEED_CHANNEL, name));
    }
    return options;
  }

  private static Optional<String> onlyChannelOf(Dimension dimension, TraceFile file) {
    List<Channel> found =
        file.channels().stream()
            .filter(channel -> ChannelUnit.of(channel.unit()).measures(dimension))
            .toList();
    return found.size() == 1 && !has(found.get(0), NOT_MEASURED)
        ? Optional.of(found.get(0).toString())
        : Optional.empty();
  }

  private static boolean has(Channel channel, List<String> words) {
    return words.stream().anyMatch(Spelling.fold(channel.name())::contains);
  }
}
