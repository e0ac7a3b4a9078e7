package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.selection.axis.Application;
import java.util.Collections;
import java.util.List;

/** One coupling on one axis, as a {@link Rule} sees it. It is not to be kept beyond the call. */
public final class Trial {
  private final Application axis;
  private final Coupling coupling;
  private final List<Check> methodChecks;
  private final List<Check> checks;

  Trial(Application axis, Coupling coupling, List<Check> methodChecks, List<Check> checks) {
    this.axis = axis;
    this.coupling = coupling;
    this.methodChecks = methodChecks;
    this.checks = Collections.unmodifiableList(checks);
  }

  public Application axis() {
    return axis;
  }

  public Coupling coupling() {
    return coupling;
  }

  /** The checks of the family's method. */
  public List<Check> methodChecks() {
    return methodChecks;
  }

  /** The checks that are made so far: the method's, then those of the rules. */
  public List<Check> checks() {
    return checks;
  }
}
