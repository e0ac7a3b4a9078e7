package io.torsio.selection;

import io.torsio.quantity.Tolerance;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Fields;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/**
 * Finds the largest peak torque at which no check fails. It asks the checks themselves, so it holds
 * for any method. Demands are mostly straight lines in the torque, so a secant through two failing
 * torques lands on the limit at once; where it does not, the bracket is halved.
 */
final class AllowedPeak {
  private static final double PRECISION = 1e-7;

  private static final int SECANT_STEPS = 8;
  private static final MathContext WITHOUT_NOISE = new MathContext(11);

  private AllowedPeak() {}

  /** Returns the limit, which is at most T_Kmax, or empty if the coupling is unsuitable. */
  static Optional<Torque> of(Assessment assessment) {
    if (fails(assessment)) {
      return Optional.empty();
    }
    double holds = peak(assessment);
    double maximum = assessment.coupling().maxTorque().value();
    Assessment failing = at(assessment, 2 * maximum);
    Assessment earlier = at(assessment, 2 * peak(failing));
    for (int step = 0; peak(failing) > holds * (1 + 2 * PRECISION); step++) {
      double secant = step < SECANT_STEPS ? secant(failing, earlier) : Double.NaN;
      double guess =
          secant < peak(failing)
              ? Math.max(secant, holds * (1 + PRECISION))
              : (holds + peak(failing)) / 2;
      Assessment tried = at(assessment, guess);
      if (fails(tried)) {
        earlier = failing;
        failing = tried;
      } else if (guess == secant && isAtALimit(tried, failing)) {
        return Optional.of(new Torque(Math.min(guess, maximum)));
      } else {
        holds = guess;
      }
    }
    return Optional.of(new Torque(Math.min(holds, maximum)));
  }

  /** Whether a check that fails at a higher torque has no margin left at this one. */
  private static boolean isAtALimit(Assessment passing, Assessment failing) {
    for (Check check : passing.checks()) {
      if (Tolerance.equal(check.utilisation().orElse(0), 1)
          && failing.check(check.id()).filter(Check::objects).isPresent()) {
        return true;
      }
    }
    return false;
  }

  /**
   * The lowest torque at which a failing check's line meets its limit; infinite if none has a line.
   */
  private static double secant(Assessment near, Assessment far) {
    double lowest = Double.POSITIVE_INFINITY;
    for (Check check : near.checks()) {
      if (check.status() == Check.Status.FAIL) {
        double here = check.utilisation().orElse(Double.NaN);
        double there =
            far.check(check.id())
                .map(same -> same.utilisation().orElse(Double.NaN))
                .orElse(Double.NaN);
        double meets = peak(near) - (here - 1) * (peak(far) - peak(near)) / (there - here);
        if (Double.isFinite(meets) && meets < lowest) {
          lowest = new BigDecimal(meets, WITHOUT_NOISE).doubleValue();
        }
      }
    }
    return lowest;
  }

  private static Assessment at(Assessment assessment, double peak) {
    return assessment.with(
        Fields.PEAK_TORQUE,
        (Torque) assessment.application().asGiven(Fields.PEAK_TORQUE, new Torque(peak)));
  }

  private static double peak(Assessment assessment) {
    return assessment.application().peakTorque().value();
  }

  private static boolean fails(Assessment assessment) {
    return assessment.verdict() == Verdict.UNSUITABLE;
  }
}
