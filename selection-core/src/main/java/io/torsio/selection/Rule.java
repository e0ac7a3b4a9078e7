package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.message.Finding;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A check that holds for every family, whatever its method, together with what meets its objection
 * and what it assumes. One instance serves all threads.
 *
 * <p>For a company's own rule, implement {@link #id} and {@link #check}, and register the class
 * with {@link java.util.ServiceLoader}. It is applied after Torsio's rules, so it can make a
 * coupling unsuitable and never the reverse.
 *
 * @since 1.2.0
 */
public interface Rule {
  /** Whose rule it is. */
  enum Owner {
    /** Makers' catalogues usually print it. A family's file says whether its own does. */
    MAKER,
    /** No catalogue prescribes it. */
    TORSIO,
    /** The company that uses Torsio has added it. */
    COMPANY
  }

  /** What a user must describe to have a check made, the most important first. */
  enum Topic {
    SHAFTS,
    DUTY,
    ALIGNMENT,
    SHAFT_ENDS,
    STOPS,
    LIMITS
  }

  /** A quick test that stands in for a check. Such tests spare a long list much of its work. */
  interface Screen {
    /** May return true only if the full check would find the coupling not suitable. */
    boolean rulesOut(Application axis, Coupling coupling);
  }

  /**
   * The id of its check, in kebab case. The check's name is the text {@code check.} and this id.
   */
  String id();

  /** A rule that is added to Torsio's counts as the company's, whatever it says here. */
  default Owner owner() {
    return Owner.COMPANY;
  }

  /** The name under which an answer shows a company's rule; empty for a plain "company's rule". */
  default String ownerName() {
    return "";
  }

  /**
   * Its texts by key: {@code check.<id>}, and those of its own messages. English stands in for what
   * a language lacks.
   *
   * @param language {@code en}, {@code de} or {@code it}
   */
  default Map<String, String> texts(String language) {
    return Map.of();
  }

  /** Returns the heading under which an answer lists this check when it was skipped. */
  default Topic topic() {
    return Topic.LIMITS;
  }

  /**
   * Whether an answer lists the check at all. One that only lacks its input is listed as skipped.
   */
  default boolean appliesTo(Application axis) {
    return true;
  }

  /** Whether every axis should give this check's input, so that a list reports it if skipped. */
  default boolean isExpected() {
    return false;
  }

  /** Checks the coupling. The check that is returned must have this rule's {@link #id}. */
  Check check(Trial trial);

  /** Returns a quick test that is run before the checks. A company's screen is never used. */
  default Optional<Screen> screen() {
    return Optional.empty();
  }

  /**
   * The changes that would meet its check's objection. Torsio tries them before it gives them.
   * Where there are none, or the check still fails, it looks for a {@linkplain Field#isDemand
   * demand} to ease.
   */
  default List<Remedy> remedy(Trial trial, Check objection) {
    return List.of();
  }

  /** Like {@link #remedy}, for fields that have a text and no number, such as a tolerance class. */
  default Map<Field<String>, String> replacements(Trial trial, Check objection) {
    return Map.of();
  }

  /** Returns the warnings that this rule has for the user, whatever the verdict. */
  default List<Finding> warnings(Trial trial) {
    return List.of();
  }

  /** Returns what the check assumes in place of values that the user did not give. */
  default List<Finding> assumptions(Trial trial) {
    return List.of();
  }
}
