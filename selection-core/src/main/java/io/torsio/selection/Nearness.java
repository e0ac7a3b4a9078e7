package io.torsio.selection;

import io.torsio.quantity.Dimension;
import io.torsio.quantity.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Says which of several rejected couplings comes closest to fitting. */
final class Nearness {
  private static final double UNCONFIRMED = 0.5;

  /** Stands in for the logarithm of demand over limit where a failure has no such ratio. */
  private static final double UNKNOWN_EXCESS = 1;

  private static final double NEAR_MISS = Math.log(1.25);

  private Nearness() {}

  /** Whether exactly one check objects, and it is unconfirmed or fails by at most 25 %. */
  static boolean isNearMiss(Assessment assessment) {
    List<Check> objections = assessment.checks().stream().filter(Check::objects).toList();
    return objections.size() == 1
        && (objections.get(0).status() == Check.Status.UNCONFIRMED
            || excess(objections.get(0)) <= NEAR_MISS);
  }

  /** The first conditional one; else the one with the fewest and smallest failures. */
  static Assessment nearest(List<Assessment> rejected) {
    return byDistance(rejected).get(0);
  }

  /** The nearest of those that advice leaves with the fewest objections. */
  static Assessment mostPromising(List<Assessment> rejected) {
    Assessment best = rejected.get(0);
    long fewest = Long.MAX_VALUE;
    for (Assessment next : byDistance(rejected)) {
      long lasting = fewest == 0 ? 0 : Adviser.lastingObjections(next);
      if (lasting < fewest) {
        fewest = lasting;
        best = next;
      }
    }
    return best;
  }

  private static List<Assessment> byDistance(List<Assessment> rejected) {
    List<Map.Entry<Assessment, Double>> all = new ArrayList<>();
    rejected.forEach(each -> all.add(Map.entry(each, distance(each))));
    return all.stream().sorted(Map.Entry.comparingByValue()).map(Map.Entry::getKey).toList();
  }

  private static double distance(Assessment assessment) {
    double distance = 0;
    for (Check check : assessment.checks()) {
      if (check.objects()) {
        distance += check.status() == Check.Status.FAIL ? 1 + excess(check) : UNCONFIRMED;
      }
    }
    return assessment.verdict() == Verdict.CONDITIONAL ? 0 : distance;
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
