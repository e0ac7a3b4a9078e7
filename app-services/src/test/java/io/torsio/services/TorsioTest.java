package io.torsio.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import io.torsio.catalog.file.FamilyFiles;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Torque;
import io.torsio.selection.Assessment;
import io.torsio.selection.Ranking;
import io.torsio.selection.Remedy;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.Draft;
import io.torsio.services.view.check.CandidateWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TorsioTest {
  private static final Torsio TORSIO =
      Guice.createInjector(new TorsioModule()).getInstance(Torsio.class);
  private static final String BELLOWS = FamilyFiles.builtIn().get(0).text();

  @Test
  void aCodesBoresStandInForShaftsAndMayNotBeContradicted() {
    assertThat(Orders.completeCode(TORSIO.check("gsp30f20f30", draft("5")).best()))
        .contains("GSP 30 F20 F30");
    assertThat(
            TORSIO
                .check("GSP 30 F12.7 F30", draft("5").put(Fields.MOTOR_SHAFT, "1/2 in"))
                .candidates())
        .hasSize(1);
    assertThatThrownBy(
            () -> TORSIO.check("GSP 30 F20 F30", draft("5").put(Fields.LOAD_SHAFT, "28")))
        .hasMessageContaining("loadShaft: code.contradicts");
    assertThatThrownBy(() -> TORSIO.check("GSP 30 S", draft("-5")))
        .hasMessageContainingAll("code.not-a-coupling", "peakTorque");
    assertThatThrownBy(() -> TORSIO.select(draft("-5"), List.of("XY"), Ranking.MASS))
        .hasMessageContainingAll("unknown-family", "peakTorque");
  }

  @Test
  void aNearMissShowsTheDigitsInWhichItMisses() {
    Assessment assessment = TORSIO.check("GSP 20", draft("7.500001")).best();
    CandidateWords words = new CandidateWords(assessment, Texts.of(Language.GERMAN));

    assertThat(words.objections()).containsExactly("Drehmoment: 15,000002 Nm übersteigt 15 Nm.");
    assertThat(assessment.remedies())
        .containsExactly(new Remedy(Fields.PEAK_TORQUE, Remedy.Relation.AT_MOST, new Torque(7.5)));
  }

  /** Quarter steps land on many limits exactly, which is where a conversion would show. */
  @Property(seed = "740", tries = 200)
  void theUnitOfAValueNeverChangesTheResult(
      @ForAll @IntRange(min = 1, max = 320) int quarters,
      @ForAll @IntRange(min = 5, max = 45) int shaft) {
    double torque = quarters / 4.0;
    List<String> metric = verdicts(torque + " Nm", shaft + " mm");

    assertThat(verdicts(torque * 100 + " Ncm", shaft / 10.0 + " cm")).isEqualTo(metric);
    assertThat(verdicts(torque / 0.1129848290276167 + " lb-in", shaft / 25.4 + " in"))
        .isEqualTo(metric);
  }

  @Test
  void anAddedFamilyIsAFullCitizen(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("own.json"), BELLOWS.replace("\"GSP\"", "\"OWN\""));
    Files.writeString(folder.resolve("family.schema.json"), FamilyFiles.schema());
    Torsio torsio =
        Guice.createInjector(new TorsioModule(Plugins.onClassPath(), List.of(folder, file)))
            .getInstance(Torsio.class);

    assertThat(torsio.select(draft("7"), List.of("own"), Ranking.INERTIA).best())
        .hasToString("OWN 20 SUITABLE");
    assertThat(torsio.decode("own-20-mf-12").text()).isEqualTo("OWN 20 MF 12");
  }

  @Test
  void everyFaultOfEveryFileStopsTheRun(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("a.json"),
        BELLOWS
            .replace("service-factor", "magic")
            .replace("\"maxTorque\": 70", "\"maxTorque\": 7"));
    Files.writeString(
        folder.resolve("b.json"),
        BELLOWS.replace("\"GSP\"", "\"OWN\"").replace("{family} {size} S", "GSP {size} S"));
    Families families =
        Families.load(Plugins.onClassPath(), List.of(folder, folder.resolve("c.json")));

    assertThat(families.faults())
        .map(
            fault ->
                fault.field().substring(folder.toString().length() + 1)
                    + " "
                    + fault.message().key())
        .containsExactly(
            "a.json: sizes[2].maxTorque family.below-other",
            "a.json: method family.unknown-method",
            "b.json: codes.element family.template-collision",
            "c.json file.missing");
    assertThatThrownBy(families::catalog).hasMessageContaining("template-collision");
  }

  @Test
  void aBrokenPluginIsNotSkipped(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("half.jar"), "PK");

    assertThatThrownBy(() -> Plugins.in(List.of(folder)))
        .hasMessageContaining("half.jar: file.bad-jar");
    assertThatThrownBy(() -> Plugins.in(List.of(folder.resolve("none"))))
        .hasMessageContaining("file.no-plugin-folder");
  }

  private static List<String> verdicts(String torque, String shaft) {
    return TORSIO
        .select(draft(torque).put(Fields.LOAD_SHAFT, shaft), List.of(), Ranking.INERTIA)
        .candidates()
        .stream()
        .map(each -> each + " " + Orders.parts(each))
        .toList();
  }

  private static Draft draft(String peak) {
    return TORSIO.fields().draft(Language.ENGLISH).put(Fields.PEAK_TORQUE, peak);
  }
}
