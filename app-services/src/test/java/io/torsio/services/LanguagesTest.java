package io.torsio.services;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.torsio.catalog.Topic;
import io.torsio.catalog.file.FamilyFiles;
import io.torsio.i18n.Language;
import io.torsio.i18n.QuantityReader;
import io.torsio.i18n.Role;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Length;
import io.torsio.selection.Rule;
import io.torsio.selection.RuleBook;
import java.io.IOException;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What must be there for every language. */
class LanguagesTest {
  @ParameterizedTest
  @EnumSource(Language.class)
  void everyRuleHasAName(Language language) {
    List<Rule> rules = ServiceLoader.load(RuleBook.class).findFirst().orElseThrow().rules();

    assertThat(rules)
        .extracting(Rule::id)
        .contains("speed", "load-hub")
        .doesNotHaveDuplicates()
        .allSatisfy(id -> assertThat(Texts.of(language).find("check." + id)).as(id).isPresent());
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void aFamilyFileCanHaveTextsInIt(Language language) throws IOException {
    assertThat(FamilyFiles.builtInCatalog().families().get(0).text(Topic.KIND, language.tag()))
        .isNotEmpty();
    assertThat(
            new ObjectMapper()
                .readTree(FamilyFiles.schema())
                .at("/properties/texts/properties")
                .has(language.tag()))
        .isTrue();
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void itsWordsForABoundAreRead(Language language) {
    QuantityReader reader =
        QuantityReader.of("radial", Dimension.LENGTH, language).as(Role.CEILING);
    for (String list : List.of("about", "most", "up-to")) {
      for (String word : Texts.of(language).get("value.words." + list).split(", ", -1)) {
        assertThat(reader.read(word + " 7 mm")).as(word).isEqualTo(new Length(7));
      }
    }
    assertThat(Texts.of(language).get("trace.words.months").split(", ")).hasSize(12);
  }
}
