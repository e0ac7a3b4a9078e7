package io.torsio.documents.recording.tool;

import io.torsio.documents.recording.Channel;
import io.torsio.documents.recording.Layout;
import io.torsio.documents.recording.RecordingFile;
import io.torsio.documents.recording.RecordingFormat;
import io.torsio.documents.recording.text.XmlElements;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.Rows;
import io.torsio.documents.table.TableLimits;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A trace of SINUMERIK Operate saved as XML: a "dataSignal" for each channel, then a "rec" for each
 * time, in s, with the values that have changed.
 */
public final class SinumerikFormat implements RecordingFormat.OfText {
  private static final int LONGEST_NAME = 1000;
  private static final String SIGNAL = "dataSignal";
  private static final String RECORD = "rec";

  @Override
  public Optional<Layout> layoutOf(RecordingFile file) throws IOException {
    return file.start().stream().anyMatch(line -> line.contains("<traceSession"))
        ? Optional.of(new Frame(file.name(), new XmlElements(file.name(), file.text())).layout())
        : Optional.empty();
  }

  private static final class Frame implements Rows {
    private final String source;
    private final XmlElements xml;
    private final List<String> ids = new ArrayList<>();
    private final List<Channel> channels = new ArrayList<>();
    private final List<String> latest = new ArrayList<>(List.of(""));
    private double interval = Double.POSITIVE_INFINITY;
    private double time = Double.NaN;
    private @Nullable String element;

    Frame(String source, XmlElements xml) throws IOException {
      this.source = source;
      this.xml = xml;
      for (element = xml.next(); element != null && !element.equals(RECORD); element = xml.next()) {
        if (element.equals(SIGNAL)) {
          addSignal();
        }
      }
      if (channels.isEmpty()) {
        throw InvalidInputException.of(source, "trace.no-signals");
      }
    }

    Layout layout() {
      return new Layout(
          channels(),
          List.of(new Channel("time", "s", "time", 0)),
          this,
          true,
          true,
          used ->
              xml.isCutOff()
                  ? List.of(Finding.of(source, "trace.ends-early", xml.line()))
                  : List.of());
    }

    /** Several axes' signals share a description, and then go by their addresses. */
    private List<Channel> channels() {
      List<String> names = channels.stream().map(Channel::name).toList();
      return channels.stream()
          .map(
              each ->
                  each.name().isEmpty() || Collections.frequency(names, each.name()) > 1
                      ? new Channel(each.heading(), each.unit(), each.heading(), each.column())
                      : each)
          .toList();
    }

    @Override
    public @Nullable Row next() throws IOException {
      while (element != null && !element.equals(RECORD)) {
        if (element.equals(SIGNAL)) {
          throw InvalidInputException.of(source, "trace.second-frame", xml.line());
        }
        element = xml.next();
      }
      if (element == null) {
        return null;
      }
      double next = number(xml.attribute("time"));
      List<Object> cells = new ArrayList<>(latest);
      if (next - time > 1.5 * interval) {
        // Nothing changed in between, so the values stood until one interval ago: no ramp.
        time = Double.NaN;
        cells.set(0, next - interval);
        return new Row(xml.line(), cells, null);
      }
      time = next;
      cells.set(0, xml.attribute("time"));
      for (int column = 1; column < latest.size(); column++) {
        String value = xml.attribute(ids.get(column - 1));
        if (!value.isEmpty()) {
          latest.set(column, value);
          cells.set(column, value);
        }
      }
      Row row = new Row(xml.line(), cells, null);
      element = xml.next();
      return row;
    }

    /** "unitsType" names a kind of quantity, and only a current's unit follows from that. */
    private void addSignal() {
      String id = xml.attribute("id");
      String name = xml.attribute("description");
      String address = xml.attribute("name");
      if (ids.size() == TableLimits.COLUMNS
          || Stream.of(id, name, address).anyMatch(text -> text.length() > LONGEST_NAME)) {
        throw InvalidInputException.of(
            source, "trace.many-channels", xml.line(), TableLimits.COLUMNS, LONGEST_NAME);
      }
      ids.add(id);
      latest.add("");
      String unit = xml.attribute("unitsType").equals("current") ? "A" : "";
      channels.add(new Channel(name, unit, address.isEmpty() ? id : address, ids.size()));
      double own = number(xml.attribute("interval"));
      interval = own > 0 ? Math.min(interval, own) : interval;
    }

    private static double number(String text) {
      try {
        return Double.parseDouble(text);
      } catch (NumberFormatException e) {
        return Double.NaN;
      }
    }
  }
}
