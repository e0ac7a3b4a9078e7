package io.torsio.selection;

import io.torsio.catalog.Catalog;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Axis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Checks the couplings of a catalogue against applications. Immutable and thread-safe. */
public final class Selector {
  private final List<Procedure> ranked;

  private Selector(List<Procedure> procedures, Ranking ranking) {
    if (procedures.isEmpty()) {
      throw new IllegalArgumentException("There is no coupling to choose from");
    }
    ranked =
        procedures.stream()
            .sorted(Comparator.comparing(Procedure::coupling, ranking::compare))
            .toList();
  }

  /**
   * With the built-in methods, and the methods and rules beside them on the class or module path.
   * It ranks by inertia.
   */
  public static Selector of(Catalog catalog) {
    return of(catalog, SelectionMethods.load(Selector.class.getClassLoader()));
  }

  /**
   * With the given methods, and the company's rules that they hold.
   *
   * @throws InvalidInputException if a family's method is not among them, or cannot size it
   */
  public static Selector of(Catalog catalog, SelectionMethods methods) {
    List<Finding> faults = new ArrayList<>();
    for (Family family : catalog.families()) {
      for (Finding fault : methods.faultsOf(family)) {
        faults.add(new Finding(family.code() + ": " + fault.field(), fault.message()));
      }
    }
    InvalidInputException.throwIfAny(faults);
    Rules rules = Rules.load(methods.rules());
    return new Selector(
        catalog.couplings().stream()
            .map(each -> new Procedure(each, methods.of(each.family()), rules))
            .toList(),
        Ranking.INERTIA);
  }

  /** Returns a selector for some of this one's couplings, ranked in the given order. */
  public Selector narrowedTo(List<Coupling> couplings, Ranking ranking) {
    Map<Coupling, Procedure> known = new HashMap<>();
    ranked.forEach(each -> known.put(each.coupling(), each));
    if (!known.keySet().containsAll(couplings)) {
      throw new IllegalArgumentException(
          "Not all of " + couplings + " are in this selector's catalogue");
    }
    return new Selector(couplings.stream().map(known::get).toList(), ranking);
  }

  /** Runs every check on every coupling. */
  public Selection select(Application application) {
    return select(Axis.of(application));
  }

  /**
   * Runs every check on every coupling in every case of an axis. A coupling must suit all cases.
   *
   * @since 1.2.0
   */
  public Selection select(Axis axis) {
    return new Selection(axis, ranked.stream().map(each -> each.assess(axis)).toList());
  }

  /**
   * Gives the same result as {@code select(application).best()}, but faster: it drops a coupling at
   * its first objection, and stops at the first suitable one.
   */
  public Assessment best(Application application) {
    return recommended(application).orElseGet(() -> select(application).best());
  }

  /** Gives the same result as {@code select(application).recommended()}, but faster. */
  public Optional<Assessment> recommended(Application application) {
    return recommended(Axis.of(application));
  }

  /**
   * Gives the same result as {@code select(axis).recommended()}, but faster.
   *
   * @since 1.2.0
   */
  public Optional<Assessment> recommended(Axis axis) {
    for (Procedure procedure : ranked) {
      Optional<Assessment> suitable = procedure.ifSuitable(axis);
      if (suitable.isPresent()) {
        return suitable;
      }
    }
    return Optional.empty();
  }
}
