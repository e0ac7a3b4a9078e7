package io.torsio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class CatalogueTest {
  @Test
  void aFamilyIsShownWithItsRulesRangesAndCodes() {
    assertThat(said("catalog show GSP 38"))
        .contains(
            "Peak torque times a service factor",
            "impact: 4. The maker gives 2.5 to 4",
            "share 100 %",
            "with the largest bore",
            "GSP 38 MF [bore]",
            "k · T_AS ≤ T_KN")
        .doesNotContain("service-factor");
    assertThat(said("catalog show GSMC"))
        .contains("encoder: 4. The maker gives 2.5 to 4", "T_N · S_θ · S_D ≤ T_KN", "3 digits");
  }

  @Test
  void aProcedureInAFamilysFileIsShownAsFormulas() {
    assertThat(
            said("catalog show ELX --catalog ../examples/jaw-family/src/main/resources/elx.json"))
        .containsPattern("T_N( · [\\w_θ]+)+ ≤ T_KN")
        .contains("T_N is the drive’s rated torque.")
        .doesNotContain("catalog.");
  }

  @Test
  void theTradeTermsAreTheCatalogues() {
    assertThat(said("catalog show GSP --lang de")).contains("Balgschrauben");
    assertThat(said("catalog show GSP --lang it")).contains("Viti incasso soffietto");
  }

  @Test
  void shaftsBesideACodeGiveItItsBores() throws IOException {
    JsonNode disc = Run.of("code GSMC 020 --motor-shaft 19 --load-shaft 20 --format json").json();

    assertThat(disc.get("code").asText()).isEqualTo("GSMC 020");
    assertThat(disc.get("orderLine").asText()).isEqualTo("GSMC 020 Ø19 Ø20");
    assertThat(Run.of("code GSP 30 F20 F30 --motor-shaft 19").err()).contains("contradicts");
    assertThat(Run.of("code GSP 30 MF 20 --motor-shaft 19 --load-shaft 24").err())
        .contains("fits neither shaft");
  }

  @Test
  void aLineOfThePartsListIsReadWithItsOwnWordsOnly() {
    assertThat(said("code 1 × GSP 30 MF 20 Klemmnabe, Fertigbohrung 20 mm"))
        .startsWith("GSP 30 MF 20 ");
    assertThat(Run.of("code 1 × GSP 30 Bellows").status()).isEqualTo(2);
  }

  @Test
  void aFittedCodeWithAQuantityIsNotTakenForAnotherMakers() {
    assertThat(Run.of("select --peak-torque 5 --fitted 2xGSP31").err()).contains("has the sizes");
  }

  /** GSP 16 ends at 16 mm, and RADEX-NC 75 starts above 35 mm. */
  @Test
  void withoutBoresOnlyOverlappingRangesFitAndTheCaveatsAreSaid() {
    assertThat(said("equivalent GSP 16"))
        .contains("only overlap", "7.5 Nm instead of 10 Nm", "transcribed", "for each disc pack")
        .doesNotContain("RADEX-NC 75", "take its bores");
  }

  private static String said(String command) {
    return Run.of(command).out().replaceAll("[\\s\\h]+", " ");
  }
}
