package io.torsio.services.view;

import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.services.calculation.Calculation;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The assumptions that bear on the coupling shown.
 *
 * @param decisive those for which a usual other value would change what is recommended
 */
public record AssumptionsView(List<FindingView> decisive, List<FindingView> others) {
  /** Whose method sizes a coupling is left out, since it stands beside the coupling's name. */
  static AssumptionsView of(Calculation calculation, Texts texts) {
    String said = new CandidateWords(calculation.subject(), texts).whoseMethod();
    Map<Boolean, List<Finding>> parted =
        calculation.subject().assumptions().stream()
            .filter(each -> !texts.get(each.message()).equals(said))
            .collect(Collectors.partitioningBy(calculation.selection()::hingesOn));
    return new AssumptionsView(
        FindingView.of(parted.getOrDefault(true, List.of()), texts),
        FindingView.of(parted.getOrDefault(false, List.of()), texts));
  }
}
