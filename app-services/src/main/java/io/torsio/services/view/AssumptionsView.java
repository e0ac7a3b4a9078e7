package io.torsio.services.view;

import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.services.calculation.Calculation;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The assumptions that bear on the coupling shown.
 *
 * @param decisive those for which a usual other value would change what is recommended
 */
public record AssumptionsView(List<FindingView> decisive, List<FindingView> others) {
  /**
   * Whose method sizes the subject stands beside its name; that of other listed families stands
   * last.
   */
  static AssumptionsView of(Calculation calculation, Texts texts) {
    List<Finding> own = calculation.subject().assumptions();
    String said = new CandidateWords(calculation.subject(), texts).whoseMethod();
    Map<Boolean, List<Finding>> parted =
        Stream.concat(
                own.stream(),
                calculation.selection().assumptions().stream()
                    .filter(each -> each.message().key().equals("note.general-rule")))
            .distinct()
            .filter(each -> !texts.get(each.message()).equals(said))
            .collect(Collectors.partitioningBy(calculation.selection()::hingesOn));
    return new AssumptionsView(
        FindingView.of(parted.getOrDefault(true, List.of()), texts),
        FindingView.of(parted.getOrDefault(false, List.of()), texts));
  }
}
