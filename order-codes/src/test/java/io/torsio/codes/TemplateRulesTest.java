package io.torsio.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.torsio.catalog.Catalog;
import io.torsio.catalog.CodeForm;
import io.torsio.catalog.Family;
import io.torsio.catalog.Figure;
import io.torsio.catalog.Size;
import io.torsio.catalog.file.FamilyFiles;
import io.torsio.quantity.Length;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateRulesTest {
  private static final List<Family> BUILT_IN = FamilyFiles.builtInCatalog().families();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      COMPLETE | {family} {size} {motorBore}             | codes.complete family.template-placeholders
      COMPLETE | {family} {size} {colour}                | codes.complete family.template-placeholders
      COMPLETE | {family} {size} {motorBore}{loadBore}   | codes.complete family.template-unreadable
      COMPLETE | {family} {size} {motorBore}.{loadBore}  | codes.complete family.template-unreadable
      COMPLETE | {family} {motorBore} {loadBore}         | codes.complete family.template-collision
      COMPLETE | GSP {size} F{motorBore} F{loadBore}     | codes.complete family.template-collision
      COMPLETE | -                                       | codes.complete family.template-unreadable
      HUB      | {family} {size} H{bore}                 | codes family.template-set
      ELEMENT  | {family} {size} E                       | codes family.template-set
      PILOT_HUB | {family} {size} {bore}                 | codes.pilotHub family.template-no-placeholders
      """)
  void aTemplateThatWouldMisleadIsAFault(CodeForm form, String template, String fault) {
    Family family =
        jaw().template(CodeForm.COMPLETE, "{family} {size}").template(form, template).build();

    assertThat(OrderCodes.faultsOf(family, BUILT_IN))
        .map(found -> found.field() + " " + found.message().key())
        .containsExactly(fault);
  }

  @Test
  void aFamilyNeedsSomethingToOrder() {
    assertThat(OrderCodes.faultsOf(jaw().build(), BUILT_IN))
        .map(found -> found.message().key())
        .containsExactly("family.template-set");
  }

  @Test
  void otherTemplatesAndSizesWorkBothWays() {
    Family family =
        jaw().template(CodeForm.COMPLETE, "{family}-{size}-{loadBore}x{motorBore}").build();
    OrderCodes codes = OrderCodes.of(Catalog.of(List.of(family)));

    assertThat(OrderCodes.faultsOf(family, BUILT_IN)).isEmpty();
    assertThat(codes.read("jaw 19/24 12,7 X 14").text()).isEqualTo("JAW-19/24-12.7x14");
    assertThat(codes.read("JAW-19/24-12.7x14").motorBore()).contains(new Length(14));
    assertThatThrownBy(() -> codes.read("JAW-19/24-5x14"))
        .hasMessageContaining("code.nothing-near [JAW-19/24-5x14, 11,")
        .hasMessageContaining("[JAW 19/24, 5.5, 24.0]");
  }

  @Test
  void aCodeMayBeginWithABore() {
    Family family =
        jaw().template(CodeForm.COMPLETE, "{motorBore}x{loadBore} {family} {size}").build();

    assertThat(OrderCodes.of(Catalog.of(List.of(family))).read("14x12 jaw 19/24").text())
        .isEqualTo("14x12 JAW 19/24");
  }

  @Test
  void withoutAPilotHubAMissingShaftLeavesTheDesignation() {
    Family family =
        jaw()
            .template(CodeForm.HUB, "{family} {size} H{bore}")
            .template(CodeForm.ELEMENT, "{family} {size} E")
            .build();
    Length bore = new Length(12);

    assertThat(OrderCodes.faultsOf(family, BUILT_IN)).isEmpty();
    assertThat(OrderCode.of(family.couplings().get(0), bore, null).orElseThrow().parts())
        .map(part -> part.code().text())
        .containsExactly("JAW 19/24");
    assertThat(OrderCode.of(family.couplings().get(0), bore, bore).orElseThrow().parts())
        .map(part -> part.code().text())
        .containsExactly("JAW 19/24 H12", "JAW 19/24 E");
  }

  private static Family.Builder jaw() {
    return Family.builder("JAW", "din-740")
        .size(Size.builder("19/24").set(Figure.PILOT_BORE, 5.5).set(Figure.MAX_BORE, 24).build())
        .size(Size.builder("30").set(Figure.MIN_BORE, 10).set(Figure.MAX_BORE, 30).build());
  }
}
