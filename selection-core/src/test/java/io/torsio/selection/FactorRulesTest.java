package io.torsio.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.torsio.catalog.FactorTable;
import io.torsio.catalog.Family;
import io.torsio.catalog.file.FamilyFiles;
import io.torsio.message.Finding;
import io.torsio.quantity.Factor;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.LoadType;
import java.util.List;
import org.junit.jupiter.api.Test;

class FactorRulesTest {
  private static final Family BELLOWS = FamilyFiles.builtInCatalog().find("GSP").orElseThrow();

  /** The catalogue's k for a uniform load is 1.5. */
  @Test
  void aTableThatPassesItsRuleCanBeLookedUp() {
    assertThat(FactorRules.requireChoices(BELLOWS, FactorTable.SERVICE, Fields.LOAD_TYPE.choices()))
        .isEmpty();
    assertThat(FactorRules.forChoice(BELLOWS, FactorTable.SERVICE, LoadType.UNIFORM))
        .isEqualTo(Factor.of(1.5));
  }

  @Test
  void aLookUpThatItsRuleWouldHaveRefusedNamesTheTable() {
    assertThat(FactorRules.requireChoices(BELLOWS, FactorTable.SERVICE, List.of("soft")))
        .map(Finding::field)
        .containsExactly("factors.serviceFactor");
    assertThatThrownBy(() -> FactorRules.forChoice(BELLOWS, FactorTable.SERVICE, "soft"))
        .hasMessage("GSP has no serviceFactor for soft");
    assertThat(FactorRules.requireSteps(BELLOWS, "cycles")).hasSize(1);
    assertThatThrownBy(() -> FactorRules.steps(BELLOWS, "cycles"))
        .hasMessage("GSP has no steps for cycles");
  }
}
