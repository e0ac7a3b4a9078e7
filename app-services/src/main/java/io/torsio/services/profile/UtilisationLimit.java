package io.torsio.services.profile;

import io.torsio.message.Formula;
import io.torsio.message.Message;
import io.torsio.quantity.Percentage;
import io.torsio.selection.Check;
import io.torsio.selection.Rule;
import io.torsio.selection.Trial;
import java.util.OptionalDouble;

/** u ≤ u_max: another check leaves the margin that the company asks for. */
record UtilisationLimit(String ownerName, String limited, double most) implements Rule {
  @Override
  public String id() {
    return "company-" + limited;
  }

  @Override
  public Check check(Trial trial) {
    OptionalDouble used =
        trial.checks().stream()
            .filter(check -> check.id().equals(limited))
            .flatMapToDouble(check -> check.utilisation().stream())
            .max();
    return used.isEmpty()
        ? Check.skipped(id(), Message.of("profile.nothing-to-limit"))
        : Check.atMost(id(), percent(used.getAsDouble(), "u"), percent(most, "u_max"));
  }

  private static Formula percent(double share, String symbol) {
    return Formula.of(Percentage.ofPercent(100 * share), symbol);
  }
}
