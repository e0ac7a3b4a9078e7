package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.selection.axis.Application;
import java.util.List;

/**
 * One coupling on one axis, as a {@link Rule} sees it.
 *
 * @param methodChecks those of the family's method
 * @param checks those that are made so far: the method's, then the rules'. The list grows while the
 *     rules are applied
 * @since 1.2.0
 */
public record Trial(
    Application axis, Coupling coupling, List<Check> methodChecks, List<Check> checks) {
  /** Whether an earlier rule's check with that id has failed. The method's checks do not count. */
  public boolean hasFailed(String id) {
    for (int at = checks.size() - 1; at >= methodChecks.size(); at--) {
      if (checks.get(at).id().equals(id)) {
        return checks.get(at).status() == Check.Status.FAIL;
      }
    }
    return false;
  }
}
