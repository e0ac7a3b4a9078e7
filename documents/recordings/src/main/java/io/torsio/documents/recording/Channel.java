package io.torsio.documents.recording;

import io.torsio.message.Spelling;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One recorded signal, or a column of times.
 *
 * @param unit as the file gives it; empty if it does not
 * @param heading its header cell, which may have the unit in it
 * @param column where its values are
 */
public record Channel(String name, String unit, String heading, int column) {
  private static final Pattern TAG_WITH_UNIT =
      Pattern.compile("(.*\\S) ?\\[(?!%[A-Z]|[0-9, ]*])([^\\[\\]]*)]");

  /** A controller's tag. Its brackets may hold a unit, but also an index or an address. */
  public static Channel ofTag(String heading, int column) {
    Matcher tag = TAG_WITH_UNIT.matcher(heading);
    return tag.matches()
        ? new Channel(tag.group(1), tag.group(2).strip(), heading, column)
        : new Channel(heading, "", heading, column);
  }

  /** Those with exactly this name, or else with it in any case. */
  static List<Channel> named(String name, List<Channel> channels) {
    List<Channel> exact =
        channels.stream()
            .filter(each -> List.of(each.name, each.heading, each.toString()).contains(name))
            .toList();
    String folded = Spelling.fold(name);
    return exact.isEmpty()
        ? channels.stream()
            .filter(
                each ->
                    List.of(Spelling.fold(each.name), Spelling.fold(each.heading)).contains(folded))
            .toList()
        : exact;
  }

  /** "Torque [Nm]". */
  @Override
  public String toString() {
    return unit.isEmpty() ? name : name + " [" + unit + "]";
  }
}
