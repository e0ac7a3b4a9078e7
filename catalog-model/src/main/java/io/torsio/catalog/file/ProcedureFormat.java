package io.torsio.catalog.file;

import io.torsio.catalog.FactorTable;
import io.torsio.catalog.Figure;
import io.torsio.catalog.SizingProcedure;
import io.torsio.catalog.SizingProcedure.Basis;
import io.torsio.catalog.SizingProcedure.Line;
import io.torsio.catalog.SizingProcedure.Term;
import io.torsio.quantity.Torque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads a family's {@code procedure}. */
final class ProcedureFormat {
  private static final int MOST_CHECKS = 10;
  private static final List<String> TORQUES = List.of("rated", "peak", "shared-peak");
  private static final List<String> TABLES =
      List.of(
          FactorTable.SERVICE, FactorTable.STIFFNESS, FactorTable.START, FactorTable.TEMPERATURE);

  private ProcedureFormat() {}

  static SizingProcedure read(Node procedure) {
    String source = procedure.get("source").required().text();
    List<Line> lines = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    for (Node check : procedure.get("checks").required().entries(1, MOST_CHECKS)) {
      if (check.expectObject()) {
        lines.add(line(check, ids));
      }
    }
    procedure.refuseOtherKeys();
    return new SizingProcedure(source, lines);
  }

  private static Line line(Node check, Set<String> ids) {
    String id = check.get("id").required().text();
    if (!id.isEmpty() && !id.matches("(?!company-)[a-z][a-z0-9-]{0,39}")) {
      check.get("id").fault("family.bad-check-id", id);
    } else if (!id.isEmpty() && !ids.add(id)) {
      check.get("id").fault("family.repeated", id);
    }
    Term term = term(check);
    Node second = check.get("plus");
    Term plus = second.expectObject() ? term(second) : null;
    second.refuseOtherKeys();
    List<Figure<Torque>> limits = List.of(Figure.NOMINAL_TORQUE, Figure.MAX_TORQUE);
    int limit = choice(check.get("limit").required(), limits.stream().map(Figure::key).toList());
    check.refuseOtherKeys();
    return new Line(id, term, plus, limits.get(Math.max(0, limit)));
  }

  private static Term term(Node term) {
    int torque = choice(term.get("torque").required(), TORQUES);
    Basis basis = List.of(Basis.RATED, Basis.PEAK, Basis.SHARED_PEAK).get(Math.max(0, torque));
    Set<String> factors = new LinkedHashSet<>();
    for (Node factor : term.get("factors").required().entries(0, TABLES.size())) {
      if (choice(factor, TABLES) >= 0 && !factors.add(factor.text())) {
        factor.fault("family.repeated", factor.text());
      }
    }
    return new Term(basis, List.copyOf(factors));
  }

  /** The index of the word, or -1 after a fault. */
  private static int choice(Node node, List<String> words) {
    String word = node.text();
    if (!word.isEmpty() && !words.contains(word)) {
      node.fault("family.unknown-choice", word, words);
    }
    return words.indexOf(word);
  }
}
