package io.torsio.services.view.form;

import io.torsio.i18n.Language;
import io.torsio.message.Finding;
import io.torsio.services.view.selection.SelectionView;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The form as it was filled in, and its answer or its faults.
 *
 * @param tabs all cases together, and then each; none for an axis that runs in one way
 * @param lead the fields that a first visit needs
 * @param hidden what the form passes on unseen
 * @param usualMakers whether no maker was named, so that those in use are ticked
 * @param narrowed whether makers, families or an order were chosen
 * @param answer null for a form that is blank or has faults
 * @param rewrites for each language, the fields that must be written anew for it to read the same
 *     values
 */
public record FormView(
    List<Tab> tabs,
    List<EntryView> lead,
    List<Group> groups,
    Map<String, String> hidden,
    List<Option> makers,
    boolean usualMakers,
    List<Option> families,
    List<Option> rankings,
    boolean narrowed,
    List<Finding> faults,
    @Nullable Answer answer,
    Map<Language, Map<String, String>> rewrites) {
  /** The selection, and its candidates side by side. */
  public record Answer(
      SelectionView selection, ComparisonView comparison, SideBySideView sideBySide) {}

  /** One case of the axis or, as number 0, what they all share. */
  public record Tab(int number, String name, boolean chosen, boolean faulty) {}

  /**
   * The fields under one heading; it is open if it is in use, and is folded away further if few
   * axes need it.
   */
  public record Group(String id, boolean open, boolean usual, List<EntryView> entries) {}

  /** One of several things to choose. */
  public record Option(String id, String label, boolean chosen) {}
}
