package io.torsio.documents.sheet;

import static io.torsio.documents.Refusals.refusalOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedPdfTest {
  @ParameterizedTest
  @ValueSource(strings = {"/Kids[(text)]", "/Kids[7]", "/Names[(application.json)(text)]"})
  void anObjectOfTheWrongKindIsRefused(String tree) {
    assertThat(refusalOf(() -> new PdfSheet().read("s.pdf", pdf(tree)))).startsWith("s.pdf: ");
  }

  @Test
  void endlessNestingIsRefused() {
    byte[] pdf = pdf("/Kids" + "[".repeat(200_000));

    assertThat(refusalOf(() -> new PdfSheet().read("s.pdf", pdf))).startsWith("s.pdf: ");
  }

  private static byte[] pdf(String attachments) {
    return """
        %%PDF-1.7
        1 0 obj<</Type/Catalog/Pages 2 0 R/Names<</EmbeddedFiles<<%s>>>>>>endobj
        2 0 obj<</Type/Pages/Count 0/Kids[]>>endobj
        trailer<</Root 1 0 R>>
        """
        .formatted(attachments)
        .getBytes(UTF_8);
  }
}
