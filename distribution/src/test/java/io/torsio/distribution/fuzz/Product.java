package io.torsio.distribution.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.inject.Guice;
import com.google.inject.Injector;
import io.torsio.documents.batch.ListsModule;
import io.torsio.documents.recording.RecordingsModule;
import io.torsio.documents.sheet.SheetsModule;
import io.torsio.files.InputFile;
import io.torsio.files.json.Json;
import io.torsio.http.HttpModule;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.services.Torsio;
import io.torsio.services.TorsioModule;
import io.torsio.services.request.AxisRequest;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the fuzz targets share: any input gives a result, or a refusal that can be put in words. */
final class Product {
  static final Injector SERVICES =
      Guice.createInjector(
          new TorsioModule(),
          new ListsModule(),
          new RecordingsModule(),
          new SheetsModule(),
          new HttpModule());
  static final Torsio TORSIO = SERVICES.getInstance(Torsio.class);
  static final Texts TEXTS = Texts.of(Language.ENGLISH);
  static final AxisRequest NO_AXIS = AxisRequest.of(Language.ENGLISH, Map.of(), List.of());

  private static final List<Texts> LANGUAGES = Stream.of(Language.values()).map(Texts::of).toList();

  interface Reading {
    void run() throws IOException;
  }

  private Product() {}

  /** False if it is refused. */
  static boolean answers(Reading reading) throws IOException {
    try {
      reading.run();
      return true;
    } catch (InvalidInputException refusal) {
      require(!refusal.faults().isEmpty(), "A refusal has no fault");
      haveWords(refusal.faults());
      return false;
    }
  }

  static void haveWords(List<Finding> findings) {
    findings.forEach(finding -> hasWords(finding.message()));
  }

  /** In every language, with an argument for each placeholder. */
  static void hasWords(Message message) {
    for (Texts texts : LANGUAGES) {
      String template = texts.find(message.key()).orElse("");
      require(
          !texts.get(message).isBlank()
              && !template.isEmpty()
              && !template.contains("{" + message.arguments().size() + "}"),
          "No whole text for " + message.key());
    }
    for (Object argument : message.arguments()) {
      if (argument instanceof Message inner) {
        hasWords(inner);
      }
    }
  }

  static void write(Object answer) {
    require(Json.compact(answer).length > 2, "An answer is empty");
  }

  /** AssertJ would take longer than most readers. */
  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }

  /** The same for the same input, so that a finding can be repeated. */
  static boolean isOneIn(int inputs, byte[] input) {
    return Math.floorMod(Arrays.hashCode(input), inputs) == 0;
  }

  static String text(byte[] input) {
    return new String(input, UTF_8);
  }

  /** The settings that an input's first line has between bars, and the file under them. */
  record Headed(List<String> settings, InputFile file) {
    static Headed of(byte[] input, UnaryOperator<byte[]> packing) {
      int end = 0;
      while (end < input.length && input[end] != '\n') {
        end++;
      }
      byte[] rest = Arrays.copyOfRange(input, Math.min(end + 1, input.length), input.length);
      return new Headed(
          List.of(new String(input, 0, end, UTF_8).split("\\|", -1)),
          InputFile.of("file", packing.apply(rest)));
    }

    /** Null if it is blank or missing. */
    @Nullable String setting(int at) {
      return at < settings.size() && !settings.get(at).isBlank() ? settings.get(at) : null;
    }
  }
}
