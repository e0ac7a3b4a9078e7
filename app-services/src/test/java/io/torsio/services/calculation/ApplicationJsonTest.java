package io.torsio.services.calculation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.torsio.files.InputFile;
import io.torsio.files.json.Json;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Axis;
import io.torsio.selection.axis.Fields;
import io.torsio.services.Plugins;
import io.torsio.services.input.Draft;
import io.torsio.services.input.InputFields;
import java.nio.charset.Charset;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApplicationJsonTest {
  private static final InputFields FIELDS = Plugins.onClassPath().fields();

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkAndKeysInAnotherCaseDoNotMatter(String encoding) {
    String json = "\uFEFF{\"PEAK_TORQUE\": \"716 Ncm\", \"Motor-Shaft\": \"Ø19\", \"speed\": null}";

    Application axis = read(json.getBytes(Charset.forName(encoding)));

    assertThat(
            new String(
                Json.compact(ApplicationJson.given(Axis.of(axis), FIELDS, Quantity::value)), UTF_8))
        .isEqualTo("{\"peakTorque\":7.16,\"motorShaft\":19}");
  }

  @Test
  void fullWidthDigitsOfAnAsianDatasheetAreDigits() {
    assertThat(read("{\"peakTorque\": \"７．１６ Ｎｍ\"}".getBytes(UTF_8)).get(Fields.PEAK_TORQUE))
        .contains(new Torque(7.16));
  }

  @Test
  void repeatedUnknownAndNestedKeysAreAllRefusedAtOnce() {
    assertThat(refusal("{\"peakTorque\": 7, \"peak_torque\": 8, \"raidal\": 1, \"speed\": [1]}"))
        .contains("peakTorque: This is given twice", "Did you mean \"radial\"", "speed: A list");
  }

  @Test
  void brokenJsonIsRefusedWithItsLine() {
    assertThat(refusal("{\n\"peakTorque\": 7,16\n}")).contains("line 2");
    assertThat(refusal("{\"peakTorque\": 7}\n{\"peakTorque\": 70}")).contains("line 2");
    assertThat(refusal("[7]")).contains("not a JSON object");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.10", "1e3", "7", "0.000", "12345678901234567890.50"})
  void aNumberThatIsANameStaysAsTyped(String id) {
    Application axis = read(("{\"peakTorque\": 7.160, \"id\": " + id + "}").getBytes(UTF_8));

    assertThat(axis.get(Fields.ID)).contains(id);
    assertThat(axis.get(Fields.PEAK_TORQUE)).contains(new Torque(7.16));
  }

  @Test
  void theVerySameKeyTwiceIsRefusedWhateverItHolds() {
    assertThat(refusal("{\"peakTorque\": 7, \"peakTorque\": 8}"))
        .contains("peakTorque: This is given twice");
    assertThat(refusal("{\"peakTorque\": 7, \"id\": {\"a\": 1, \"a\": 2}, \"id\": [1]}"))
        .contains("id: A list", "id: This is given twice")
        .hasLineCount(2);
  }

  @Test
  void sizeAndDepthAreLimited() {
    assertThat(refusal("{\"peakTorque\": 7}" + " ".repeat(256 * 1024))).contains("256 KiB");
    assertThat(refusal("{\"speed\": " + "[".repeat(17))).contains("16 levels");
  }

  private static String refusal(String json) {
    return catchThrowableOfType(InvalidInputException.class, () -> read(json.getBytes(UTF_8)))
        .faults()
        .stream()
        .map(fault -> fault.field() + ": " + Texts.of(Language.ENGLISH).get(fault.message()))
        .collect(Collectors.joining("\n"));
  }

  private static Application read(byte[] file) {
    Draft draft = FIELDS.draft(Language.ENGLISH);
    ApplicationJson.put(ApplicationJson.members(InputFile.of("axis.json", file), file), draft);
    return draft.application();
  }
}
