package io.torsio.documents.recording.text;

import static io.torsio.documents.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class GunzipTest {
  @Test
  void moreThanTwoGibibytesAreRefused() throws IOException {
    assertThat(refusalOf(() -> unpack(new byte[1 << 20], 2049))).contains("more than 2 GiB");
  }

  @Test
  void aFewEmptyMembersAreSkippedButEndlessOnesRefused() throws IOException {
    assertThat(unpack(new byte[0], 20)).isZero();
    assertThat(refusalOf(() -> unpack(new byte[0], 50_000))).contains("damaged");
  }

  /** Returns how many bytes came out. */
  private static long unpack(byte[] content, int members) throws IOException {
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(member)) {
      out.write(content);
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (int i = 0; i < members; i++) {
      member.writeTo(file);
    }
    try (InputStream in = Gunzip.of("f", new ByteArrayInputStream(file.toByteArray()))) {
      return in.transferTo(OutputStream.nullOutputStream());
    }
  }
}
