package io.torsio.selection.rule;

import io.torsio.catalog.BoreRange;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.catalog.Figure;
import io.torsio.message.Formula;
import io.torsio.message.Message;
import io.torsio.quantity.Length;
import io.torsio.quantity.Tolerance;
import io.torsio.selection.Check;
import io.torsio.selection.Remedy;
import io.torsio.selection.Trial;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.dynamics.ShaftEnd;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** d_min ≤ d ≤ d_max: the size is made with a bore for this shaft. */
final class Bore extends CommonRule {
  private final Field<Length> shaft;
  private final Field<Length> opposite;

  Bore(ShaftEnd end) {
    super(end.id("bore"), Owner.MAKER, Topic.SHAFTS, end.diameter());
    shaft = end.diameter();
    opposite = end.opposite().diameter();
  }

  @Override
  public Check check(Trial trial) {
    return given(
        trial,
        shaft,
        diameter -> fits(diameter, trial.axis().get(opposite).orElse(null), trial.coupling()));
  }

  @Override
  public Optional<Screen> screen() {
    return Optional.of(
        (axis, coupling) -> !axis.get(shaft).map(coupling.size()::takesBore).orElse(true));
  }

  @Override
  public List<Remedy> remedy(Trial trial, Check objection) {
    Coupling coupling = trial.coupling();
    if (objection.status() == Check.Status.UNCONFIRMED) {
      return atMost(opposite, coupling.get(Figure.MAX_SMALLER_BORE));
    }
    return objection.fallsShort()
        ? atLeast(shaft, Optional.of(coupling.size().bores().smallest()))
        : atMost(shaft, objection.limit());
  }

  @Override
  public boolean isExpected() {
    return true;
  }

  /**
   * Some sizes take a large bore in only one hub. Of two equal bores, the load's counts as the
   * smaller.
   */
  private Check fits(Length diameter, @Nullable Length other, Coupling coupling) {
    Family family = coupling.family();
    BoreRange bores = coupling.size().bores();
    Length forOne =
        coupling
            .get(Figure.MAX_SMALLER_BORE)
            .filter(
                most -> Tolerance.below(most.value(), diameter.value()) && bores.contains(diameter))
            .orElse(null);
    boolean smaller =
        other != null
            && (shaft.equals(Fields.LOAD_SHAFT)
                ? diameter.value() <= other.value()
                : diameter.value() < other.value());
    Formula lower = Formula.of(bores.lower(), family.symbol(bores.lowerFigure()));
    Formula upper =
        forOne != null && smaller
            ? Formula.of(forOne, family.symbol(Figure.MAX_SMALLER_BORE))
            : Formula.of(bores.upper(), family.symbol(Figure.MAX_BORE));
    Check check =
        Check.within(id(), lower, bores.includesLower(), Formula.of(diameter, "d"), upper);
    if (forOne != null && (smaller || other == null)) {
      Message onlyOne = Message.of("reason.one-large-bore", forOne);
      return smaller ? check.withNote(onlyOne) : check.unconfirmedUnlessFailed(onlyOne);
    }
    return check.fallsShort() && family.smallerBoresOnRequest()
        ? check.withNote(Message.of("reason.bore-on-request"))
        : check;
  }
}
