package io.torsio.services.view.selection;

import io.torsio.catalog.Coupling;
import io.torsio.i18n.Texts;
import io.torsio.selection.Assessment;
import io.torsio.services.Makers;
import io.torsio.services.view.check.CandidateWords;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A suitable coupling of a family that did not take part.
 *
 * @param maker the value of the option that brings it in
 */
public record ElsewhereView(String coupling, String family, String maker, String message) {
  public static ElsewhereView of(Assessment assessment, Texts texts) {
    Coupling coupling = assessment.coupling();
    String maker = Makers.idOf(coupling.family());

    return new ElsewhereView(
        coupling.designation(),
        coupling.family().code(),
        maker,
        Stream.of(
                texts.get("result.elsewhere", coupling.designation(), coupling.family().maker()),
                new CandidateWords(assessment, texts).whoseMethod(),
                texts.get("result.add-maker", maker))
            .filter(sentence -> !sentence.isEmpty())
            .collect(Collectors.joining(" ")));
  }
}
