package io.torsio.services.view.selection;

import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.view.FindingView;
import java.util.List;
import java.util.Map;

/**
 * The assumptions that bear on the coupling shown.
 *
 * @param decisive those for which a usual other value would change what is recommended
 */
public record AssumptionsView(List<FindingView> decisive, List<FindingView> others) {
  /** Whose method sizes a coupling is left out, since it stands beside the coupling's name. */
  static AssumptionsView of(Calculation calculation, Texts texts) {
    Map<Boolean, List<Finding>> parted = calculation.assumptionsByWeight();
    return new AssumptionsView(
        FindingView.of(parted.getOrDefault(true, List.of()), texts),
        FindingView.of(parted.getOrDefault(false, List.of()), texts));
  }
}
