package io.torsio.selection.method;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.FactorTable;
import io.torsio.catalog.Family;
import io.torsio.catalog.Figure;
import io.torsio.catalog.SizingProcedure;
import io.torsio.catalog.SizingProcedure.Basis;
import io.torsio.catalog.SizingProcedure.Line;
import io.torsio.catalog.SizingProcedure.Term;
import io.torsio.message.Finding;
import io.torsio.message.Formula;
import io.torsio.message.Message;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Torque;
import io.torsio.selection.Check;
import io.torsio.selection.FactorRules;
import io.torsio.selection.SelectionMethod;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.LoadType;
import io.torsio.selection.dynamics.Dynamics;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sizes by the procedure in the family's file: torques times factors, each held against a rating.
 */
public class FactorsMethod implements SelectionMethod {
  private static final Map<String, String> SYMBOLS =
      Map.of(
          FactorTable.SERVICE,
          "k",
          FactorTable.STIFFNESS,
          "S_D",
          FactorTable.START,
          "S_Z",
          FactorTable.TEMPERATURE,
          "S_θ");

  /** For {@link java.util.ServiceLoader}. */
  public FactorsMethod() {}

  @Override
  public String id() {
    return SizingProcedure.METHOD;
  }

  List<Line> lines(Family family) {
    return family.procedure().map(SizingProcedure::checks).orElse(List.of());
  }

  Factor serviceFactor(Family family, LoadType load) {
    return FactorRules.forChoice(family, FactorTable.SERVICE, load);
  }

  /** The sentence that says whose procedure it is. */
  Message credit(Family family) {
    return Message.of(
        "reason.by-procedure", family.name(), family.procedure().orElseThrow().source());
  }

  @Override
  public final List<Check> checks(Application axis, Coupling coupling) {
    List<Check> checks = new ArrayList<>();
    for (Line line : lines(coupling.family())) {
      Formula demand = product(line.term(), axis, coupling.family());
      if (line.plus() != null && isSuperimposed(axis)) {
        demand = sum(demand, product(line.plus(), axis, coupling.family()));
      }
      Formula limit =
          line.limit().equals(Figure.MAX_TORQUE) && coupling.get(Figure.MAX_TORQUE).isPresent()
              ? Formula.of(coupling.maxTorque(), "T_Kmax")
              : Formula.of(coupling.nominalTorque(), "T_KN");
      checks.add(Check.atMost(line.id(), demand, limit));
    }
    return checks;
  }

  /** The working leaves out a temperature factor of 1, since most axes give no temperature. */
  private Formula product(Term term, Application axis, Family family) {
    Formula torque =
        switch (term.torque()) {
          case RATED -> operand(axis.ratedTorque(), "T_N");
          case PEAK ->
              operand(
                  axis.peakTorque().max(axis.loadPeakTorque()),
                  Dynamics.largerPeak(axis).template());
          case SHARED_PEAK -> SharedPeak.of(axis);
        };
    Torque value = (Torque) torque.value();
    StringBuilder template = new StringBuilder(torque.template());
    List<Quantity> operands = new ArrayList<>(torque.operands());
    for (String table : term.factors()) {
      Factor factor = factor(table, axis, family);
      value = value.times(factor);
      if (table.equals(FactorTable.SERVICE)) {
        template.insert(0, "{k} · ");
        operands.add(0, factor);
      } else if (factor.value() != 1 || !table.equals(FactorTable.TEMPERATURE)) {
        template.append(" · {").append(SYMBOLS.get(table)).append('}');
        operands.add(factor);
      }
    }
    return new Formula(value, template.toString(), operands);
  }

  private Factor factor(String table, Application axis, Family family) {
    return switch (table) {
      case FactorTable.SERVICE ->
          axis.get(Fields.SERVICE_FACTOR)
              .orElseGet(
                  () ->
                      serviceFactor(
                          family, axis.get(Fields.LOAD_TYPE).orElse(LoadType.NON_UNIFORM)));
      case FactorTable.STIFFNESS -> Din740Method.stiffnessFactor(axis, family);
      case FactorTable.START -> Din740Method.startFactor(axis, family);
      default -> family.temperatureFactor(axis.get(Fields.TEMPERATURE));
    };
  }

  private static Formula operand(Torque torque, String symbol) {
    return Formula.of(torque, "{" + symbol + "}", torque);
  }

  private static Formula sum(Formula first, Formula second) {
    return new Formula(
        ((Torque) first.value()).plus((Torque) second.value()),
        first.template() + " + " + second.template(),
        Stream.concat(first.operands().stream(), second.operands().stream()).toList());
  }

  private static boolean isSuperimposed(Application axis) {
    return axis.get(Fields.SUPERIMPOSED_PEAK).orElse(true);
  }

  @Override
  public final List<Finding> assumptions(Application axis, Family family) {
    List<Term> terms =
        lines(family).stream()
            .flatMap(line -> isSuperimposed(axis) ? line.terms().stream() : Stream.of(line.term()))
            .toList();
    Set<String> tables = tablesOf(terms.stream());
    List<Finding> assumed = new ArrayList<>(List.of(new Finding(WHOSE_METHOD, credit(family))));
    if (terms.stream().anyMatch(term -> term.torque() == Basis.RATED)
        && lacks(axis, Fields.RATED_TORQUE)) {
      assumed.add(Finding.of(Fields.RATED_TORQUE.key(), "note.rated-torque", axis.ratedTorque()));
    }
    if (tables.contains(FactorTable.SERVICE)
        && lacks(axis, Fields.SERVICE_FACTOR, Fields.LOAD_TYPE)) {
      assumed.add(Finding.of(Fields.LOAD_TYPE.key(), "note.load-type"));
    }
    if (tables.contains(FactorTable.STIFFNESS)
        && lacks(axis, Fields.STIFFNESS_FACTOR, Fields.DRIVE_TYPE)) {
      assumed.add(Finding.of(Fields.DRIVE_TYPE.key(), "note.drive-type"));
    }
    if (tables.contains(FactorTable.START) && lacks(axis, Fields.STARTS_PER_HOUR)) {
      assumed.add(Finding.of(Fields.STARTS_PER_HOUR.key(), "note.starts"));
    }
    if (terms.stream().anyMatch(term -> term.torque() == Basis.SHARED_PEAK)) {
      assumed.addAll(SharedPeak.assumptions(axis));
    }
    return assumed;
  }

  private static boolean lacks(Application axis, Field<?>... fields) {
    return Stream.of(fields).allMatch(field -> axis.get(field).isEmpty());
  }

  private static Set<String> tablesOf(Stream<Term> terms) {
    return terms
        .flatMap(term -> term.factors().stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  @Override
  public Set<String> factorTables() {
    return SYMBOLS.keySet();
  }

  /** The file has exactly the tables that its procedure names. */
  @Override
  public List<Finding> faultsOf(Family family) {
    if (family.procedure().isEmpty()) {
      return List.of(Finding.of("procedure", "family.missing"));
    }
    List<Finding> faults = new ArrayList<>();
    Set<String> tables = tablesOf(lines(family).stream().flatMap(line -> line.terms().stream()));
    for (String table : tables) {
      faults.addAll(
          switch (table) {
            case FactorTable.SERVICE ->
                FactorRules.requireChoices(family, table, Fields.LOAD_TYPE.choices());
            case FactorTable.STIFFNESS ->
                FactorRules.requireChoices(family, table, Fields.DRIVE_TYPE.choices());
            case FactorTable.START -> FactorRules.requireSteps(family, table);
            default ->
                family.factors().containsKey(table)
                    ? FactorRules.checkTemperatureSteps(family)
                    : List.of(Finding.of("factors." + table, "family.needs-steps"));
          });
    }
    family.factors().keySet().stream()
        .filter(table -> SYMBOLS.containsKey(table) && !tables.contains(table))
        .forEach(table -> faults.add(Finding.of("factors." + table, "family.unread-by-procedure")));
    return faults;
  }
}
