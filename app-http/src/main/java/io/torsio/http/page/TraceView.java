package io.torsio.http.page;

import io.torsio.documents.trace.Channel;
import io.torsio.documents.trace.Trace;
import io.torsio.documents.trace.TraceFile;
import io.torsio.http.exchange.Form;
import io.torsio.http.exchange.Query;
import io.torsio.i18n.Language;
import io.torsio.i18n.QuantityReader;
import io.torsio.i18n.Texts;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Dimension;
import io.torsio.selection.axis.Fields;
import io.torsio.services.Torsio;
import io.torsio.services.input.Draft;
import io.torsio.services.input.FieldReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A recording on its page.
 *
 * @param options those that it was read with
 * @param trace empty until the torque's channel is known
 */
public record TraceView(
    List<Channel> channels, Map<String, String> options, Optional<Trace> trace) {
  static TraceView of(Form form, Torsio torsio, Texts texts, Language numbers) throws IOException {
    Query fields = form.fields();
    Map<String, String> options = new HashMap<>();
    TraceFile.OPTIONS.forEach(
        option -> fields.get(option).ifPresent(value -> options.put(option, value)));
    Draft rated = torsio.fields().draft(numbers);
    fields.get(Fields.RATED_TORQUE.key()).ifPresent(value -> rated.put(Fields.RATED_TORQUE, value));
    InvalidInputException.throwIfAny(rated.faultsSoFar());
    try (TraceFile file = TraceFile.open(form.fileName(), form.open(), null)) {
      onlyChannelOf(Dimension.TORQUE, file)
          .ifPresent(name -> options.putIfAbsent(TraceFile.TORQUE_CHANNEL, name));
      onlyChannelOf(Dimension.SPEED, file)
          .ifPresent(name -> options.putIfAbsent(TraceFile.SPEED_CHANNEL, name));
      boolean known = options.containsKey(TraceFile.TORQUE_CHANNEL);
      return new TraceView(
          file.channels(),
          options,
          known
              ? Optional.of(file.read(options::get, rated.value(Fields.RATED_TORQUE).orElse(null)))
              : Optional.empty());
    }
  }

  /** The selection page with the recording's duty filled in. */
  public String selectionLink(Frame frame) {
    Map<String, String> duty = new LinkedHashMap<>();
    trace
        .orElseThrow()
        .recording()
        .asFields()
        .forEach((field, value) -> duty.put(field.key(), FieldReader.asText(value)));
    return frame.link(Frame.HOME, duty);
  }

  /** Where the file's own units leave no doubt, nobody need be asked. */
  private static Optional<String> onlyChannelOf(Dimension dimension, TraceFile file) {
    List<Channel> found =
        file.channels().stream()
            .filter(channel -> QuantityReader.isUnit(channel.unit(), dimension))
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0).toString()) : Optional.empty();
  }
}
