package io.torsio.services;

import io.torsio.catalog.Family;
import org.junit.jupiter.params.provider.CsvSource;
import io.torsio.catalog.file.FamilyFiles;
import io.torsio.catalog.CodeForm;
import org.junit.jupiter.params.ParameterizedTest;
import static org.assertj.core.api.Assertions.assertThat;

class CodeRivalsTest {
  @ParameterizedTest
  @CsvSource({
    "AB {size}, a-b {size:3}, true",
    "AB {size}, AB {motorBore} x {loadBore}, true",
    "AB {motorBore} {loadBore}, AB {size} 12, true",
    "F1 {size}, F10 {size}, false",
    "AB {size}, AC {size}, false"
  })
  void onlyFamiliesWhoseCodesStartAlikeAreCompared(String known, String added, boolean rivals) {
    CodeRivals index = new CodeRivals();
    index.add(family("ONE", known));

    assertThat(index.of(family("TWO", added))).hasSize(rivals ? 1 : 0);
  }

  private static Family family(String code, String template) {
    return Family.builder(code, "general").template(CodeForm.COMPLETE, template)
        .size(FamilyFiles.builtInCatalog().couplings().get(0).size()).build();
  }
}
