package io.torsio.services;

import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.catalog.CodeForm;
import io.torsio.catalog.Family;
import io.torsio.catalog.file.FamilyFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    return Family.builder(code, "general")
        .template(CodeForm.COMPLETE, template)
        .size(FamilyFiles.builtInCatalog().couplings().get(0).size())
        .build();
  }
}
