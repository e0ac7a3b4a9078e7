package io.torsio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Axes that start from a motor, a power or a gearbox. The figures are the makers', or worked out by
 * hand.
 */
class MotorsTest {
  private static final String OWN =
      """
     Motoren
     Typ;Hersteller;Nennmoment;Stillstandsmoment;Spitzenmoment;Trägheitsmoment;Welle;Gewicht
     ;;Nm;Nm;Nm;kg·cm²;mm;kg
     M 100;Acme;2,5;3;9,5;1,2;14;4
     SGM7J-08A;;2,39;;12;1,59;19;
     """;
  @TempDir Path folder;

  /** The demand of blocked-axis is the peak at the coupling. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
     --motor SGM7J-08A                                 | 8.36
     --motor SGM7J-08A --peak-torque 5                 | 5
     --motor 1FK2104-5AF00-0MA0 --gearbox-ratio 5:1    | 37.5
     --motor QSH5718-76-28-189                         | 1.89
     --power "750 W" --speed 3000                      | 8.3556
     --power "0.75 kW" --speed 6000                    | 8.3556
     --power "750 W" --speed 1500                      | 16.711
     --power "1 HP" --rated-speed 1500 --peak-factor 2 | 9.4946
     --power "1 PS" --gearbox-ratio 1/10 --speed 200   | 122.91
     --rated-torque 2                                  | 7
     --power "750 W" --rated-torque 1                  | 8.3556
     --power "1/2 HP" --gearbox-ratio "10 to 1"        | 41.539
     --motor SGM7J-08A --holding-torque 2.39           | 8.36
     --power "750 W" --holding-torque 2.39             | 8.3556
     --power "60 W" --holding-torque 3                 | 3
     --holding-torque "425 oz-in"                      | 3.0012
     --peak-torque 2 --gearbox-ratio 2/3               | 3
     --peak-torque 2 --gearbox-ratio 0.5               | 1
     --recorded-peak-torque 2 --gearbox-ratio 1:4      | 8
     """)
  void thePeakAtTheCouplingFollowsFromWhatIsKnown(String axis, double peak) throws IOException {
    assertThat(check(select(axis), "blocked-axis").get("demand").asDouble())
        .isCloseTo(peak, withinPercentage(0.01));
  }

  @Test
  void aMotorsValuesAreListedWithTheirSource() throws IOException {
    JsonNode result = select("--motor sgm7j08a6a6c --load-shaft 12");

    assertThat(result.get("derived"))
        .extracting(
            each ->
                each.get("field").asText()
                    + " "
                    + each.get("value").asDouble()
                    + " "
                    + each.get("source").asText())
        .containsExactlyInAnyOrder(
            "peakTorque 8.36 motor",
            "ratedTorque 2.39 motor",
            "motorInertia 1.77E-4 motor",
            "motorShaft 19.0 motor",
            "speed 3000.0 motor");
    assertThat(result.at("/drive/source").asText()).contains("Yaskawa");
    assertThat(result.at("/candidates/0/orderCode").asText()).isEqualTo("GSP 30 F19 F12");
  }

  /** GSP 45 takes 150 Nm over k = 2. */
  @Test
  void throughAGearboxTheLimitIsTheMotorsAndTheShaftIsNot() throws IOException {
    String axis = "--motor HK-KT7M3W --gearbox-ratio 5:1 --family GSP";
    JsonNode result = select(axis);

    assertThat(result.at("/candidates/0/figures/allowedPeakTorque").asDouble())
        .isCloseTo(150 / 2 / 5.0, withinPercentage(0.01));
    assertThat(check(result, "speed").get("demand").asDouble()).isEqualTo(600);
    assertThat(
            check(select("--motor SGM7J-08A --gearbox-ratio 5"), "motor-bore")
                .get("status")
                .asText())
        .isEqualTo("skipped");
    assertThat(Run.of("select " + axis).out())
        .contains(
            "Mitsubishi HK-KT7M3W → gearbox 5:1 → coupling → load",
            "Limit the drive’s torque to 15 Nm at the motor");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
     --motor AKM22C                               | the table has no figure
     --motor AM8053-0N20-0000                     | can reach 9000 rpm
     --power "750 W" --peak-torque 2.39           | If it is the rated torque
     --power "750 W" --peak-torque 2.39 --rated-torque 2.39 | If it is the rated torque
     --motor SGM7J-08A --holding-torque 2.39      | leave a brake’s out
     --input ../examples/ball-screw.json --stroke 2000 | If it is the whole travel
     --motor SGM7J-08A --speed 7000               | cannot reach 7000 rpm
     --motor SGM7J-01A --input ../examples/belt.json --peak-torque 1 | cannot keep the acceleration time
     --peak-torque 5 --gearbox-ratio 0.2          | For a reduction, give 5
     """)
  void whatLooksWrongIsWarnedOf(String axis, String words) {
    assertThat(Run.of("select --load-type impact " + axis).err()).contains("warning", words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
     --motor HK-KT434W                           | HK-KT43W
     --power 0.75                                | did you mean 0.75 kW
     --motor SGM7J-04A --motor-inertia 0.486     | kg·cm²
     --peak-torque 5 --gearbox-inertia 0.0001    | --gearbox-ratio
     --motor SGM7J-08A --gear-ratio 10           | --gearbox-ratio
     --mechanism belt --mass 5 --wheel-diameter 50 --velocity 1 --acceleration-time 0.1 --gearbox-ratio 5 --gearbox-inertia 0.0002 | --motor-inertia
     --peak-torque 5 --gearbox-ratio 5:0         | not a number
     --peak-torque 5 --mechanism lead-screw --mass 5 --lead 4 --screw-diameter 16 --screw-length 300 | --efficiency
     """)
  void whatCannotBeMeantIsRefusedOnce(String axis, String words) {
    Run run = Run.of("select " + axis);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(words).hasLineCount(1);
  }

  @Test
  void theCheapRemedyComesFirst() {
    assertThat(
            Run.of("select --holding-torque \"425 oz-in\" --motor-shaft 6.35 --load-shaft 10")
                .out()
                .lines()
                .toList()
                .get(1))
        .contains("If the load is uniform, GSP 16 would do");
  }

  @Test
  void anOwnTableWinsAndASheetKeepsWhatItSaid() throws IOException {
    Path own = Files.writeString(folder.resolve("own.csv"), OWN);
    Path sheet = folder.resolve("sheet.pdf");
    Run run = Run.of("select --format json --motor SGM7J-08AFA61 --motors {}", own);
    Run.of("report --motor SGM7J-08AFA61 --motors {} -o {}", own, sheet);

    assertThat(check(run.json(), "blocked-axis").get("demand").asDouble()).isEqualTo(12);
    assertThat(run.err()).contains("\"Gewicht\"", "is not used");
    assertThat(Run.of("select --format json --input {}", sheet).json()).isEqualTo(run.json());
    assertThat(
            check(
                    Run.of("select --format json --motor SGM7J-04A --input {}", sheet).json(),
                    "blocked-axis")
                .get("demand")
                .asDouble())
        .isEqualTo(4.46);
    assertThat(
            Run.of("motor show m-100 --format json --motors {}", own)
                .json()
                .get("inertia")
                .asDouble())
        .isEqualTo(1.2e-4);
    assertThat(Run.of("motor list --format json --motors {}", own).json().get("motors"))
        .hasSize(175);
  }

  @Test
  void aFaultInAnOwnTableNamesItsCell() throws IOException {
    Path own = Files.writeString(folder.resolve("own.csv"), OWN.replace("kg·cm²", ""));

    assertThat(Run.of("select --motor M100 --motors {}", own).err())
        .contains("Row 4", "Trägheitsmoment", "kg·cm²");
  }

  @Test
  void aListsMotorCountsBesideAPeakAsItDoesInSelect() {
    String list =
        "Axis,Motor,Peak torque,Load shaft,Power\nA,SGM7J-08A,1.9,12,\nB,SGM7J-8X,1.9,12,\nC,,1.9,12,0.75\n";

    assertThat(Run.fed(list, "batch -").out().lines().skip(1).toList())
        .satisfiesExactly(
            known -> assertThat(known).contains(",ok,GSP 20,GSP 20 F19 F12,"),
            unknown -> assertThat(unknown).contains(",ok,GSP 16,", "\"\"Motor\"\" is not used"),
            inKilowatts ->
                assertThat(inKilowatts).contains(",ok,GSP 16,", "\"\"Power\"\" is not used"));
  }

  @Test
  void anUnknownMotorIsAnErrorOnlyWhereTheRowHasNoOtherWayToItsPeak() {
    String list =
        """
      Axis,Motor,Peak torque,Rated torque,Power [kW],Stroke,Orientation
      A,SGM7J-08A,,,,,
      B,SGM7J-08A,1,,15,400,vertical
      C,Acme 7,1,,,,
      D,Acme 7,,2,,,
      E,Acme 7,,,,,
      """;

    assertThat(Run.fed(list, "batch -").out().lines().skip(1).toList())
        .zipSatisfy(
            List.of(",ok,GSP 30,", ",ok,GSP 20,", ",ok,GSP 16,", ",ok,GSP 20,", ",error,"),
            (line, result) -> assertThat(line).contains(result));
  }

  @Test
  void aTruePeakAtALowSpeedIsNotTakenForARatedTorque() {
    assertThat(Run.of("select --power 750 --peak-torque 7.16 --speed 500").err()).isEmpty();
  }

  /** 1.5 kW at 1400 rpm are 10.231 Nm. */
  @Test
  void aPowerIsNotRatedAboveTheMotorsHighestSpeed() throws IOException {
    Path own =
        Files.writeString(folder.resolve("own.csv"), "Type,Power [kW],Speed [rpm]\nM1,1.5,1400\n");

    assertThat(
            check(Run.of("select --format json --motor M1 --motors {}", own).json(), "blocked-axis")
                .get("demand")
                .asDouble())
        .isCloseTo(3.5 * 10.231, withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
     Axis,Motor,Gearbox/X,SGM7J-04A,10:1                  | ,error,
     Achse;Motor;Planetengetriebe/X;SGM7J-04A;PLE60-010   | ,error,
     Axis,Power,i/X,400,10                                | ,error,
     Axis,Motor,Remark/X,SGM7J-04A,i=10                   | ,error,
     Gearbox 10:1 on all axes/Axis,Motor/X,SGM7J-04A      | ,error,
     Motor: SGM7J-04A/Gearbox: 5:1//Axis,Speed/X,300      | ,error,
     Axis,Motor,Gearbox/X,SGM7J-04A,none                  | ,ok,GSP 20,
     Axis,Motor,Gearbox,Gearbox ratio/X,SGM7J-04A,PLE60,3 | ,ok,GSP 30,
     Axis,Peak torque,Gearbox/X,4.46,PLE60                | may bear on the coupling
     Motor:,SGM7J-04A/Gearbox ratio:,3:1//Axis,Motor shaft,Load shaft/X,20,20 | ,ok,GSP 30,
     Peak torque:,7/Load type:,uniform//Axis,Motor shaft,Load shaft/X,14,14   | ,ok,GSP 20,
     """)
  void aGearboxThatAListNamesIsNotPassedOver(String lines, String result) {
    assertThat(Run.fed(lines.replace('/', '\n'), "batch -").out()).contains(result);
  }

  @Test
  void anOrientationIsAnInclineInAnyLanguage() {
    String list =
        "Axis;Mechanik;Masse;Wirkdurchmesser;Peak torque;Einbaulage\nA;Förderband;50;100;5;senkrecht\nB;conveyor;50;100;5;orizzontale\n";

    // 50 kg on 50 mm weigh 27 Nm at the coupling, and rub with 2.7 Nm.
    assertThat(Run.fed(list, "batch -").out().lines().skip(1).toList())
        .zipSatisfy(
            List.of("GSP 38", "GSP 20"), (line, result) -> assertThat(line).contains(result));
  }

  private static JsonNode select(String axis) throws IOException {
    return Run.of("select --format json " + axis).json();
  }

  private static JsonNode check(JsonNode result, String id) {
    return StreamSupport.stream(result.at("/candidates/0/checks").spliterator(), false)
        .filter(check -> check.get("id").asText().equals(id))
        .findFirst()
        .orElseThrow();
  }
}
