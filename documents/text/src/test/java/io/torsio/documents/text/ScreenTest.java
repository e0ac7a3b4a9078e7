package io.torsio.documents.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScreenTest {
  @Test
  void aNumberIsNotPartedFromItsUnit() {
    assertThat(new Screen(UTF_8, false).paragraph("", "x".repeat(96) + " 10 Nm"))
        .hasToString("x".repeat(96) + "\n10 Nm\n");
  }

  @Test
  void whatAnEncodingLacksIsSpeltOutBeforeColumnsAreAligned() {
    assertThat(
            new Screen(US_ASCII, false)
                .columns(Stream.of(List.of("kg·cm²", "a"), List.of("°C", "b"))))
        .hasToString("  kg*cm^2  a\n  degC     b\n");
  }
}
