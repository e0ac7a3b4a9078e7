package io.torsio.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.catalog.Figure;
import io.torsio.catalog.Size;
import io.torsio.quantity.Length;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubstituteTest {
  private static final String FIGURES =
      "'length': 50, 'hubDiameter': 40, 'maxTorque': 40, 'torsionalStiffness': 1000, 'maxSpeed': 9000, 'maxAxial': 1, 'maxRadial': 0.2, 'maxAngular': 1, 'temperature': {'min': -20, 'max': 80}";

  /** GSP 30 carries 35 Nm. Its table starts with 24.9 Nm at 11 mm; 12 mm hold 27.1, 14 mm 31.7. */
  @ParameterizedTest
  @CsvSource({"'', 35", "20 30, 35", "12 20, 27.1", "20 13, 29.4", "10, 24.9", "31, 35"})
  void aCouplingCarriesTheLowerOfItsRatingAndItsHubs(String bores, double torque) {
    assertThat(Substitute.torqueOf(builtIn("GSP 30"), lengths(bores)).value())
        .isCloseTo(torque, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      GSP 38   | ''    | GSP 45
      GSM 025  | ''    | GSMC 025, GSP 38, GSP 45
      GSP 30   | 20 30 | GSM 025, GSMC 025, GSP 38, GSP 45
      GSP 30   | 20 36 | GSP 38, GSP 45
      GSP 30   | 36    | GSP 38, GSP 45
      GSP 30   | 16 20 | GSM 025, GSMC 025
      GSM 020  | 12 20 | GSMC 020, GSP 30
      """)
  void aSubstituteIsMadeWithTheBoresAndCarriesAsMuch(String original, String bores, String found) {
    assertThat(Substitute.find(builtIn(original), lengths(bores), Axes.CATALOG.couplings()))
        .map(each -> each.coupling().designation())
        .containsExactlyInAnyOrder(found.split(", ", -1));
  }

  /** The original takes 5 to 16 mm. A pilot bore takes no shaft of its own size. */
  @ParameterizedTest
  @CsvSource({"minBore, 16, 1", "minBore, 17, 0", "pilotBore, 15.5, 1", "pilotBore, 16, 0"})
  void withoutBoresItsRangeMustOverlap(String lower, double from, int found) {
    Figure<Length> figure = lower.equals("minBore") ? Figure.MIN_BORE : Figure.PILOT_BORE;
    List<Coupling> couplings =
        Family.builder("XY", "general")
            .size(rated("1").set(Figure.MIN_BORE, 5).set(Figure.MAX_BORE, 16).build())
            .size(rated("2").set(figure, from).set(Figure.MAX_BORE, 40).build())
            .build()
            .couplings();

    assertThat(Substitute.find(couplings.get(0), List.of(), couplings)).hasSize(found);
    assertThat(Substitute.find(couplings.get(1), List.of(), couplings)).hasSize(found);
  }

  @ParameterizedTest
  @CsvSource({"14 16, 1", "16 14, 1", "15 16, 0", "16, 1"})
  void onlyOneOfItsBoresMayBeLarge(String bores, int found) {
    List<Coupling> couplings = Invented.catalog("", "", "'maxSmallerBore': 14").couplings();

    assertThat(Substitute.find(couplings.get(0), lengths(bores), couplings)).hasSize(found);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'length': 50                       | ``
      'length': 49, 'hubDiameter': 39, 'maxTorque': 41, 'torsionalStiffness': 1001, 'inertia': 9e-5, 'maxSpeed': 9001, 'maxAxial': 2, 'maxRadial': 1, 'maxAngular': 2, 'temperature': {'min': -21, 'max': 81} | ``
      'length': 51, 'swingDiameter': 41  | length WORSE, diameter WORSE
      'maxTorque': null, 'inertia': 2e-4 | maxTorque WORSE, inertia WORSE
      'torsionalStiffness': 999, 'maxSpeed': null | torsionalStiffness WORSE, maxSpeed UNKNOWN
      'maxAxial': 0.9, 'maxRadial': 0.1, 'maxAngular': 0.5 | maxAxial WORSE, maxRadial WORSE, maxAngular WORSE
      'temperature': {'min': -19, 'max': 79}           | maxTemperature WORSE, minTemperature WORSE
      'maxAxial': null, 'axialFrom': -1, 'axialTo': 1   | ``
      'maxAxial': null, 'axialFrom': -0.9, 'axialTo': 2 | axialFrom WORSE
      'maxAxial': null, 'axialFrom': -2, 'axialTo': 0.9 | maxAxial WORSE
      """)
  void itNamesEachFigureInWhichItFallsShort(String differences, String shortfalls) {
    List<Coupling> couplings =
        Invented.catalog("", FIGURES, FIGURES + ", " + differences).couplings();

    assertThat(
            Substitute.find(couplings.get(0), List.of(), couplings).get(0).shortfalls().stream()
                .map(each -> each.figure() + " " + each.outcome())
                .collect(Collectors.joining(", ")))
        .isEqualTo(shortfalls);
  }

  @Test
  void aFigureThatTheOriginalLacksIsNoShortfall() {
    List<Coupling> couplings = Invented.catalog("", "", "'length': 50").couplings();

    assertThat(Substitute.find(couplings.get(0), List.of(), couplings).get(0).shortfalls())
        .isEmpty();
  }

  /** They fall short by 0.6, 0.5, 0.2 + 0.25, 0.4 and twice by nothing. */
  @Test
  void theBestFallsShortByTheLeastAndOfEqualsIsTheLightest() {
    List<Coupling> couplings =
        Invented.catalog(
                "",
                FIGURES,
                FIGURES + ", 'length': 125",
                FIGURES + ", 'length': null",
                FIGURES + ", 'torsionalStiffness': 800, 'maxAngular': 0.75",
                FIGURES + ", 'maxSpeed': 5400",
                FIGURES,
                FIGURES + ", 'inertia': 9e-5")
            .couplings();

    assertThat(Substitute.find(couplings.get(0), List.of(), couplings))
        .map(each -> each.coupling().designation())
        .containsExactly("INV 7", "INV 6", "INV 5", "INV 4", "INV 3", "INV 2");
  }

  private static Size.Builder rated(String name) {
    return Size.builder(name).set(Figure.NOMINAL_TORQUE, 5).set(Figure.INERTIA, 1e-5);
  }

  private static Coupling builtIn(String designation) {
    return Axes.CATALOG.couplings().stream()
        .filter(each -> each.designation().equals(designation))
        .findFirst()
        .orElseThrow();
  }

  private static List<Length> lengths(String bores) {
    return Stream.of(bores.split(" ", -1))
        .filter(bore -> !bore.isEmpty())
        .map(bore -> new Length(Double.parseDouble(bore)))
        .toList();
  }
}
