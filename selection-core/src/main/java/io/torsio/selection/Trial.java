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
 */
public record Trial(
    Application axis, Coupling coupling, List<Check> methodChecks, List<Check> checks) {}
