package io.torsio.documents.json;

import static io.torsio.documents.Refusals.refusalOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.i18n.Language;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.services.Plugins;
import io.torsio.services.input.Draft;
import io.torsio.services.input.InputFields;
import java.nio.charset.Charset;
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

    assertThat(new String(Json.of(ApplicationJson.given(axis, FIELDS)).compact(), UTF_8))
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

  @Test
  void sizeAndDepthAreLimited() {
    assertThat(refusal("{\"peakTorque\": 7}" + " ".repeat(256 * 1024))).contains("256 KiB");
    assertThat(refusal("{\"speed\": " + "[".repeat(17))).contains("16 levels");
  }

  private static String refusal(String json) {
    return refusalOf(() -> read(json.getBytes(UTF_8)));
  }

  private static Application read(byte[] file) {
    Draft draft = FIELDS.draft(Language.ENGLISH);
    ApplicationJson.read("axis.json", file, draft);
    return draft.application();
  }
}
