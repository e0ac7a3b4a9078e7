package io.torsio.documents.machine;

import io.torsio.documents.batch.OrderView;
import io.torsio.message.Finding;
import io.torsio.services.view.FieldView;
import io.torsio.services.view.form.FormView;
import java.util.List;
import java.util.Map;

/**
 * A machine's page. A machine that is packed is a text for the browser to keep.
 *
 * @param packed empty if there is no machine
 * @param before the machine before a change that loses something, packed; else empty
 * @param notices about the last change
 * @param faults why the list cannot be used as a whole
 * @param axes one page of those that the filter lets through
 * @param counts of the axes that each filter lets through
 */
public record MachineView(
    String packed,
    String before,
    String fileName,
    List<String> notices,
    List<Finding> faults,
    List<Finding> warnings,
    Settings settings,
    List<Line> axes,
    Map<String, Long> counts,
    String filter,
    int page,
    int pages,
    OrderView order) {
  /**
   * One axis.
   *
   * @param row its first row's number, by which an action names it
   * @param status {@code ok}, {@code none}, {@code fitted} for a fitted coupling that does not
   *     suit, or {@code error}
   * @param link the parameters that open it in the selection page; none for an axis with an error
   * @param corrections the cells that its errors are about
   * @param changed whether the last change was to this axis
   */
  public record Line(
      long row,
      String name,
      List<String> cases,
      Input quantity,
      String status,
      String code,
      String utilisation,
      String governing,
      String message,
      String notChecked,
      Map<String, String> link,
      List<Input> corrections,
      boolean changed) {}

  /**
   * A text that can be edited. Its name tells what it was, so that only a change is taken as one.
   */
  public record Input(String name, String label, String value) {
    static Input of(String what, String label, String value) {
      String shown = value.replaceAll("[\\r\\n]", "").strip();
      return new Input(what + "." + Integer.toHexString(shown.hashCode()), label, shown);
    }

    /** Whether the text that was sent under that name is not the one that was shown. */
    static boolean isChanged(String name, String value) {
      return !name.endsWith("." + Integer.toHexString(value.strip().hashCode()));
    }
  }

  /**
   * How the file was read, and what holds for all axes.
   *
   * @param sheets none for a text file
   * @param shownMark the decimal mark that counts while none is chosen
   * @param values for all axes, by their fields' keys
   * @param fields to choose from, under their groups' names
   */
  public record Settings(
      List<FormView.Option> sheets,
      String encoding,
      String decimalMark,
      String shownMark,
      List<Column> columns,
      List<FormView.Option> makers,
      String motors,
      Map<String, String> values,
      Map<String, List<FieldView>> fields) {}

  /**
   * One of the file's columns.
   *
   * @param meaning what it is read as, in words
   * @param chosen the field's key that the user has chosen, or {@code -} for none; empty if Torsio
   *     decides
   * @param unit that the user has stated
   */
  public record Column(
      int index, String name, String sample, String meaning, String chosen, String unit) {}

  /** For a visitor who has no machine yet, or whose request could not be used. */
  public static MachineView none(String before, List<String> notices, List<Finding> faults) {
    return new MachineView(
        "",
        before,
        "",
        notices,
        faults,
        List.of(),
        new Settings(List.of(), "", "", "", List.of(), List.of(), "", Map.of(), Map.of()),
        List.of(),
        Map.of(),
        "",
        1,
        1,
        new OrderView(List.of(), List.of()));
  }
}
