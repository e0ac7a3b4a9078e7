package io.torsio.catalog.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.torsio.catalog.Catalog;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.catalog.Screw;
import io.torsio.catalog.Topic;
import io.torsio.quantity.Length;
import io.torsio.quantity.Torque;
import java.util.List;
import org.junit.jupiter.api.Test;

class BuiltInFamiliesTest {
  private final Catalog catalog = FamilyFiles.builtInCatalog();
  private final Schema schema =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
          .getSchema(FamilyFiles.schema());

  @Test
  void elevenCouplingsComeWithTorsio() {
    assertThat(catalog.couplings())
        .map(Coupling::designation)
        .containsExactly(
            "GSP 16",
            "GSP 20",
            "GSP 30",
            "GSP 38",
            "GSP 45",
            "GSM 015",
            "GSM 020",
            "GSM 025",
            "GSMC 015",
            "GSMC 020",
            "GSMC 025");
  }

  @Test
  void aSizeHasItsRowOfTheCatalogue() {
    Coupling coupling = catalog.couplings().get(3);

    assertThat(coupling.nominalTorque()).isEqualTo(new Torque(65));
    assertThat(coupling.inertia().value()).isEqualTo(310e-6);
    assertThat(coupling.get(Figure.SWING_DIAMETER)).contains(new Length(73));
    assertThat(coupling.size().clampScrew()).contains(new Screw("M8", new Torque(25)));
    assertThat(coupling.size().hubTable().torqueAt(new Length(24))).contains(new Torque(99.5));
    assertThat(coupling.size().hubTable().torqueAt(new Length(26.5))).contains(new Torque(110));
    assertThat(coupling.size().hubTable().torqueAt(new Length(17))).isEmpty();
  }

  @Test
  void theyHaveNoLikelySlipAndMeetTheSchema() {
    for (FamilyFile file : FamilyFiles.builtIn()) {
      assertThat(file.warnings()).isEmpty();
      assertThat(schema.validate(file.text(), InputFormat.JSON)).isEmpty();
      assertThat(schema.validate(file.text().replace("maxSpeed", "maxSped"), InputFormat.JSON))
          .isNotEmpty();
    }
  }

  @Test
  void theSchemaKnowsEveryFigureAndTopicThatTheReaderKnows() {
    for (Figure<?> figure : Figure.all()) {
      assertThat(schema.getSchemaNode().at("/$defs/size/properties").has(figure.key()))
          .as(figure.key())
          .isTrue();
      assertThat(
              schema
                  .getSchemaNode()
                  .at("/then/properties/sizes/items/required")
                  .toString()
                  .contains('"' + figure.key() + '"'))
          .isEqualTo(figure.required());
    }
    for (Topic topic : Topic.values()) {
      assertThat(schema.getSchemaNode().at("/$defs/texts/properties").has(topic.key()))
          .as(topic.key())
          .isTrue();
    }
  }

  @Test
  void aCatalogueIsNarrowedByCodesInAnyCase() {
    assertThat(catalog.only(List.of("gsm", "GSM")).couplings()).hasSize(3);
    assertThatThrownBy(() -> catalog.only(List.of("XYZ")))
        .hasMessageContaining("[XYZ, [GSP, GSM, GSMC]]");
  }
}
