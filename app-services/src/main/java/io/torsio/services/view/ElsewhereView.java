package io.torsio.services.view;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.torsio.catalog.Coupling;
import io.torsio.i18n.Texts;
import io.torsio.selection.Assessment;
import io.torsio.services.Makers;

/**
 * A suitable coupling of a family that did not take part.
 *
 * @param maker the value of the option that brings it in
 */
public record ElsewhereView(
    String coupling, String family, String maker, String message, @JsonIgnore String onAPage) {
  public static ElsewhereView of(Assessment assessment, Texts texts) {
    Coupling coupling = assessment.coupling();
    String maker = Makers.idOf(coupling.family());
    String found =
        (texts.get("result.elsewhere", coupling.designation(), coupling.family().maker())
                + " "
                + new CandidateWords(assessment, texts).whoseMethod())
            .strip();
    return new ElsewhereView(
        coupling.designation(),
        coupling.family().code(),
        maker,
        found + " " + texts.get("result.add-maker", maker),
        found);
  }
}
