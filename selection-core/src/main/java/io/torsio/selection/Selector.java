package io.torsio.selection;

import io.torsio.catalog.Catalog;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.selection.axis.Application;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/** Checks the couplings of a catalogue against applications. Immutable and thread-safe. */
public final class Selector {
  private final SelectionMethods methods;
  private final List<Rule> rules;
  private final List<Coupling> ranked;

  private Selector(
      SelectionMethods methods, List<Rule> rules, List<Coupling> couplings, Ranking ranking) {
    if (couplings.isEmpty()) {
      throw new IllegalArgumentException("There is no coupling to choose from");
    }
    this.methods = methods;
    this.rules = rules;
    ranked = new ArrayList<>(couplings);
    ranked.sort(ranking::compare);
  }

  /**
   * With the built-in methods and those beside them on the class or module path. It ranks by
   * inertia.
   */
  public static Selector of(Catalog catalog) {
    return of(catalog, SelectionMethods.load(Selector.class.getClassLoader()));
  }

  /**
   * With the given methods.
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
    return new Selector(methods, Procedure.loadRules(), catalog.couplings(), Ranking.INERTIA);
  }

  /** A selector for some of this one's couplings, in another order. */
  public Selector narrowedTo(List<Coupling> couplings, Ranking ranking) {
    if (!new HashSet<>(ranked).containsAll(couplings)) {
      throw new IllegalArgumentException(
          "Not all of " + couplings + " are in this selector's catalogue");
    }
    return new Selector(methods, rules, couplings, ranking);
  }

  /** Runs every check on every coupling. */
  public Selection select(Application application) {
    return new Selection(
        application,
        ranked.stream()
            .map(coupling -> procedureOf(coupling).assess(application, coupling))
            .toList());
  }

  /**
   * The same as {@code select(application).best()}, but quicker: it leaves a coupling as soon as
   * that is out, and stops at the first suitable one.
   */
  public Assessment best(Application application) {
    return recommended(application).orElseGet(() -> select(application).best());
  }

  /** Likewise for {@code select(application).recommended()}. */
  public Optional<Assessment> recommended(Application application) {
    for (Coupling coupling : ranked) {
      Optional<Assessment> suitable = procedureOf(coupling).ifSuitable(application, coupling);
      if (suitable.isPresent()) {
        return suitable;
      }
    }
    return Optional.empty();
  }

  private Procedure procedureOf(Coupling coupling) {
    return new Procedure(methods.of(coupling.family()), rules);
  }
}
