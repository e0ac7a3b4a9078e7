package io.torsio.distribution.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.Injector;
import io.torsio.documents.recording.RecordingsModule;
import io.torsio.files.json.Json;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.services.Torsio;
import io.torsio.services.TorsioModule;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** What the fuzz targets share: any input gives a result, or a refusal that can be put in words. */
final class Product {
  static final Injector SERVICES = Guice.createInjector(new TorsioModule(), new RecordingsModule());
  static final Torsio TORSIO = SERVICES.getInstance(Torsio.class);
  static final Texts TEXTS = Texts.of(Language.ENGLISH);

  interface Reading {
    void run() throws IOException;
  }

  private Product() {}

  static void answersOrRefuses(Reading reading) throws IOException {
    try {
      reading.run();
    } catch (InvalidInputException refusal) {
      assertThat(refusal.faults()).isNotEmpty();
      haveWords(refusal.faults());
    }
  }

  static void haveWords(List<Finding> findings) {
    for (Finding finding : findings) {
      assertThat(TEXTS.get(finding.message())).doesNotStartWith(finding.message().key());
    }
  }

  static void write(Object answer) {
    assertThat(Json.compact(answer)).isNotEmpty();
  }

  static Stream<byte[]> utf8(String... seeds) {
    return Stream.of(seeds).map(seed -> seed.getBytes(StandardCharsets.UTF_8));
  }

  static String text(byte[] input) {
    return new String(input, StandardCharsets.UTF_8);
  }
}
