package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.message.Finding;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A maker's sizing rule. Implement {@link #id} and {@link #checks}, and register the class with
 * {@link java.util.ServiceLoader}. Torsio adds the checks that hold for every family, and no method
 * can leave them out: a blocked axis, steady and transmitted torque, speed, bores, hubs,
 * misalignment and the rest. One instance serves all threads.
 */
public interface SelectionMethod {
  /**
   * The field of an assumption that says whose procedure this is. It is shown beside the coupling.
   *
   * @since 1.2.0
   */
  String WHOSE_METHOD = "method";

  /** Returns the id by which a family file names this method under {@code method}. */
  String id();

  /**
   * The method's own checks, of which at least one is not skipped. The largest torque that they
   * demand is also demanded of the hubs.
   */
  List<Check> checks(Application application, Coupling coupling);

  /** Returns what the checks assume in place of values that the user did not give. */
  default List<Finding> assumptions(Application application, Family family) {
    return List.of();
  }

  /**
   * The application fields that it brings. They work as flags, columns, JSON keys and in the form.
   */
  default List<Field<?>> fields() {
    return List.of();
  }

  /**
   * The names under a size's {@code figures} that it reads. Any other name is a fault in the file.
   */
  default Set<String> figures() {
    return Set.of();
  }

  /**
   * The names under a family's {@code factors} that it reads. Any other name is a fault in the
   * file.
   */
  default Set<String> factorTables() {
    return Set.of();
  }

  /**
   * What else makes a family unusable with this method, each with its path in the family's file.
   */
  default List<Finding> faultsOf(Family family) {
    return List.of();
  }

  /**
   * Its texts by key: {@code check.<id>} for each check, {@code field.<key>} for each field, and
   * those of its own messages. English stands in for what a language lacks.
   *
   * @param language {@code en}, {@code de} or {@code it}
   */
  default Map<String, String> texts(String language) {
    return Map.of();
  }
}
