package io.torsio.services.profile;

import io.torsio.message.Message;
import io.torsio.selection.Check;
import io.torsio.selection.Rule;
import io.torsio.selection.Trial;
import java.util.Set;

/** The coupling is one of those that the company uses. */
record HouseRange(String ownerName, Set<String> designations) implements Rule {
  @Override
  public String id() {
    return "company-range";
  }

  @Override
  public Check check(Trial trial) {
    return designations.contains(trial.coupling().designation())
        ? Check.passed(id(), Message.of("profile.in-range", ownerName))
        : Check.failed(id(), Message.of("profile.not-in-range", ownerName));
  }
}
