package io.torsio.documents.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.documents.table.TableFormat;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class FirstAxisTest {
  @Test
  void aRemarkThatIsAFieldsNameDoesNotMakeAHeaderOfIt() throws IOException {
    assertThat(BatchRun.of("id,peakTorque,remark,other\nX,7,speed,torque\nY,8,,").column("id"))
        .containsExactly("X", "Y");
  }

  @Test
  void aResultThatLeftTheSpeedUncheckedIsReadAgain() throws IOException {
    byte[] list = "id,peakTorque,motorShaft,loadShaft,radial\nX,7,19,12,0.05".getBytes(UTF_8);
    BatchRun again = BatchRun.of(BatchRun.of(list, TableFormat.CSV).output());

    assertThat(again.column("notChecked")).containsExactly("speed");
    assertThat(again.codes()).containsExactly("GSP 20 F19 F12");
  }
}
