package io.torsio.documents.machine;

import io.torsio.files.InputFile;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Shortlist;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a machine, after a change to it.
 *
 * @param form the page's fields as they were sent, by the names that {@link MachineView} gives them
 * @param file a list to start afresh with
 * @param motors a table of motors for the machine
 * @param axis the one that is to be saved, as the selection page has it
 * @param numbers the language that reads a new machine's numbers
 * @param shortlist that of the axis, or of a new machine
 */
public record MachineRequest(
    Map<String, String> form,
    @Nullable InputFile file,
    @Nullable InputFile motors,
    @Nullable AxisRequest axis,
    Language numbers,
    Shortlist shortlist,
    Texts texts) {
  String get(String name) {
    return form.getOrDefault(name, "").strip();
  }

  /** What the button that was pressed asks for, such as {@code remove}. */
  public String action() {
    return get("do").replaceFirst(":.*", "");
  }

  /** With nothing of the form but its button. */
  MachineRequest withoutInputs() {
    return new MachineRequest(
        Map.of("do", get("do")), file, motors, axis, numbers, shortlist, texts);
  }

  /** What that is about, such as an axis's first row. */
  String subject() {
    return get("do").replaceFirst("[^:]*:?", "");
  }
}
