package io.torsio.selection;

import io.torsio.quantity.Dimension;
import io.torsio.quantity.Quantity;
import java.util.List;

/** Says which of several rejected couplings comes closest to fitting. */
final class Nearness {
  private static final double UNCONFIRMED = 0.5;

  /** Stands in for the logarithm of demand over limit where a failure has no such ratio. */
  private static final double UNKNOWN_EXCESS = 1;

  private static final double NEAR_MISS = Math.log(1.25);

  private Nearness() {}

  /** It has one objection, and that is unconfirmed or fails by at most a quarter. */
  static boolean isNearMiss(Assessment assessment) {
    List<Check> objections = assessment.checks().stream().filter(Check::objects).toList();
    return objections.size() == 1
        && (objections.get(0).status() == Check.Status.UNCONFIRMED
            || excess(objections.get(0)) <= NEAR_MISS);
  }

  /** The first conditional one; else the one with the fewest and smallest failures. */
  static Assessment nearest(List<Assessment> rejected) {
    Assessment nearest = rejected.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Assessment assessment : rejected) {
      if (assessment.verdict() == Verdict.CONDITIONAL) {
        return assessment;
      }
      double distance = 0;
      for (Check check : assessment.checks()) {
        if (check.objects()) {
          distance += check.status() == Check.Status.FAIL ? 1 + excess(check) : UNCONFIRMED;
        }
      }
      if (distance < least) {
        least = distance;
        nearest = assessment;
      }
    }
    return nearest;
  }

  private static double excess(Check check) {
    Quantity demand = check.demand().orElse(null);
    Quantity limit = check.limit().orElse(null);
    if (demand == null || limit == null || demand.dimension() == Dimension.TEMPERATURE) {
      return UNKNOWN_EXCESS;
    }
    double excess = Math.abs(Math.log(demand.value() / limit.value()));
    return Double.isFinite(excess) ? excess : UNKNOWN_EXCESS;
  }
}
