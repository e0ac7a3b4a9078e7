package io.torsio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.multibindings.Multibinder;
import io.torsio.catalog.Coupling;
import io.torsio.cli.terminal.Console;
import io.torsio.documents.batch.ListsModule;
import io.torsio.documents.recording.RecordingsModule;
import io.torsio.documents.sheet.SheetsModule;
import io.torsio.message.Message;
import io.torsio.selection.Check;
import io.torsio.selection.SelectionMethod;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.services.Environment;
import io.torsio.services.TorsioModule;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plug-in may have a field with a key that Torsio has taken since. */
class TakenKeysTest {
  private record Method(String key) implements SelectionMethod {
    @Override
    public String id() {
      return "own";
    }

    @Override
    public List<Field<?>> fields() {
      return List.of(Field.choice(key, List.of("steel", "plastic")));
    }

    @Override
    public List<Check> checks(Application axis, Coupling coupling) {
      return List.of(Check.passed("own", Message.of("own")));
    }
  }

  private static String run(String key, String input, String line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            out,
            out,
            false,
            false,
            new Environment(Map.of()));
    Guice.createInjector(
            new TorsioModule(console.environment()),
            new ListsModule(),
            new RecordingsModule(),
            new SheetsModule(),
            new CliModule(console),
            binder ->
                Multibinder.newSetBinder(binder, SelectionMethod.class)
                    .addBinding()
                    .toInstance(new Method(key)))
        .getInstance(Program.class)
        .run(Run.words(line));
    return out.toString(StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"case", "cases", "fitted", "dossier"})
  void itKeepsItsFieldInAFileAFlagAndAList(String key) {
    String value = "\"" + key + "\": \"steel\"";
    assertThat(run(key, "{\"peakTorque\": 7, " + value + "}", "select --input - --format json"))
        .contains(value, "\"recommended\": \"GSP 20\"")
        .doesNotContain("warning:");
    assertThat(run(key, "peakTorque\n7", "batch - --" + key + " steel")).contains(",ok,GSP 20,");
    assertThat(run(key, "id," + key + ",peakTorque\nX,steel,7\nX,plastic,14", "batch -"))
        .contains("7,ok,GSP 20,", "14,ok,GSP 30,");
  }
}
