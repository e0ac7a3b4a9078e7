package io.torsio.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.torsio.catalog.file.FamilyFiles;
import io.torsio.i18n.Language;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.selection.Check;
import io.torsio.selection.Rule;
import io.torsio.selection.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** 2 · 7.16 Nm = 14.32 Nm is within GSP 20's 15 Nm. */
class AdvisorTest {
  private static final Advisor ADVISOR = Advisor.create();
  private static final Map<String, String> AXIS =
      Map.of("peakTorque", "7,16", "motorShaft", "19", "loadShaft", "12", "speed", " ");

  @Test
  void anAnswerHasItsCodePartsChecksAndFiles() {
    Answer answer = ADVISOR.select(AXIS, Language.GERMAN);

    assertThat(answer.faults()).isEmpty();
    assertThat(answer.orderCode()).contains("GSP 20 F19 F12");
    assertThat(answer.parts())
        .map(Answer.Part::code)
        .containsExactly("GSP 20 MF 19", "GSP 20 MF 12", "GSP 20 S");
    assertThat(answer.checks().get(0).message()).startsWith("Drehmoment");
    assertThat(answer.notes()).contains("Belastungsart: als ungleichmäßig angenommen.");
    assertThat(answer.pdf().orElseThrow()).startsWith("%PDF".getBytes(UTF_8));
    assertThat(answer.step().orElseThrow()).startsWith("ISO-10303-21");
  }

  @Test
  void badInputIsAValueWithEveryFault() {
    Answer answer =
        ADVISOR.select(
            Map.of("peakTorque", "7 mm", "loadShaf", "12", "maker", "acme"), Language.ENGLISH);

    assertThat(answer.faults())
        .map(Answer.Fault::field)
        .containsExactlyInAnyOrder("peakTorque", "loadShaf", "maker");
    assertThat(answer.json()).contains("\"errors\"", "loadShaft");
    assertThat(List.of(answer.orderCode(), answer.pdf(), answer.step()))
        .allMatch(Optional::isEmpty);
  }

  @Test
  void nothingCanBeOrderedUnlessItSuitsEveryCase() {
    Answer answer =
        ADVISOR.select(
            Map.of(
                "fitted",
                "GSP 20 F19 F16",
                "family",
                "GSP",
                "cases.1.case",
                "light",
                "cases.1.peakTorque",
                "3",
                "cases.2.case",
                "hard",
                "cases.2.peakTorque",
                "8"),
            Language.ENGLISH);

    assertThat(List.of(answer.coupling(), answer.orderCode(), answer.step()))
        .allMatch(Optional::isEmpty);
    assertThat(answer.parts()).isEmpty();
    assertThat(answer.notes().get(0)).contains("hard", "GSP 30 F19 F16");
  }

  @Test
  void aTeamAddsFamiliesMotorsARuleAndAProfile(@TempDir Path folder) throws IOException {
    Rule notTheSmallest =
        new Rule() {
          @Override
          public String id() {
            return "own";
          }

          @Override
          public Check check(Trial trial) {
            Message why = Message.of("own.why");
            return trial.coupling().size().name().equals("20")
                ? Check.failed(id(), why)
                : Check.passed(id(), why);
          }
        };
    Advisor advisor =
        Advisor.builder()
            .families(
                Files.writeString(
                    folder.resolve("own.json"),
                    FamilyFiles.builtIn().get(0).text().replace("\"GSP\"", "\"OWN\"")))
            .motors(
                Files.writeString(folder.resolve("motors.csv"), "Type,Peak torque [Nm]\nM1,7\n"))
            .profile(
                Files.writeString(
                    folder.resolve("p.json"),
                    "{\"name\": \"Us\", \"couplings\": [\"OWN 20\", \"OWN 38\"]}"))
            .rule(notTheSmallest)
            .build();

    Answer answer = advisor.select(Map.of("motor", "M1"), Language.ENGLISH);

    assertThat(answer.coupling()).contains("OWN 38");
    assertThat(answer.checks()).map(Answer.Check::owner).endsWith("company’s rule", "rule of Us");
  }

  @Test
  void aFaultyFileIsRefusedOnBuildingInPlainWords() {
    assertThatThrownBy(Advisor.builder().profile(Path.of("missing.json"))::build)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("missing.json: There is no such file.");
  }
}
