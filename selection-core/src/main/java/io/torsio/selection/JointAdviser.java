package io.torsio.selection;

import io.torsio.message.InvalidInputException;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Advises for all cases of an axis together. A change to what is built in holds for every case. */
final class JointAdviser {
  /** A change that one case needs to what is built in can raise an objection in another. */
  private static final int ROUNDS = 3;

  private final Assessment original;
  private final Map<Field<?>, Remedy> builtIn = new LinkedHashMap<>();
  private final Map<Field<String>, String> replacements = new LinkedHashMap<>();
  private final Map<String, Map<Field<?>, Remedy>> inCases = new LinkedHashMap<>();

  private JointAdviser(Assessment original) {
    this.original = original;
  }

  static Advice advise(Assessment assessment) {
    try {
      return assessment.verdict() == Verdict.SUITABLE
          ? Advice.NONE
          : new JointAdviser(assessment).search();
    } catch (InvalidInputException anotherCaseRefusesTheChange) {
      return Advice.NONE;
    }
  }

  private Advice search() {
    Assessment current = original;
    for (int round = 0;
        round < ROUNDS && (round == 0 || current.verdict() == Verdict.UNSUITABLE);
        round++) {
      original.cases().forEach(this::adviseOn);
      current = original.on(original.axis().map(this::changed));
    }
    dropNeedlessChanges(current.verdict());
    Map<String, List<Remedy>> own = new LinkedHashMap<>();
    inCases.forEach((name, changes) -> own.put(name, List.copyOf(changes.values())));
    own.values().removeIf(List::isEmpty);
    return current.verdict() == Verdict.UNSUITABLE
            || (builtIn.isEmpty() && replacements.isEmpty() && own.isEmpty())
        ? Advice.NONE
        : new Advice(
            List.copyOf(builtIn.values()),
            replacements,
            own,
            current.checks().stream().filter(Check::objects).toList());
  }

  private void adviseOn(Assessment oneCase) {
    Advice advice = Adviser.advise(oneCase.on(changed(oneCase.application())));
    replacements.putAll(advice.replacements());
    Map<Field<?>, Remedy> own =
        inCases.computeIfAbsent(oneCase.caseName(), name -> new LinkedHashMap<>());
    advice
        .changes()
        .forEach(
            change -> (change.field().isBuiltIn() ? builtIn : own).put(change.field(), change));
  }

  /** Drops a case's own changes if the shared ones, such as a finer lead, already make it suit. */
  private void dropNeedlessChanges(Verdict reached) {
    for (Assessment each : reached == Verdict.SUITABLE ? original.cases() : List.<Assessment>of()) {
      Map<Field<?>, Remedy> own = Objects.requireNonNull(inCases.remove(each.caseName()));
      if (each.on(changed(each.application())).verdict() != Verdict.SUITABLE) {
        inCases.put(each.caseName(), own);
      }
    }
  }

  private Application changed(Application oneCase) {
    Map<Field<?>, Object> values = new LinkedHashMap<>(replacements);
    builtIn.forEach((field, change) -> values.put(field, change.example()));
    inCases
        .getOrDefault(oneCase.get(Fields.CASE).orElse(""), Map.of())
        .forEach((field, change) -> values.put(field, change.example()));
    return oneCase.withGiven(values);
  }
}
