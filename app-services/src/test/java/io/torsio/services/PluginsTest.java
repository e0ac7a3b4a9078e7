package io.torsio.services;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.torsio.catalog.Coupling;
import io.torsio.message.Message;
import io.torsio.quantity.Torque;
import io.torsio.selection.Check;
import io.torsio.selection.SelectionMethod;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsTest {
  @TempDir Path folder;

  abstract static class WithField implements SelectionMethod {
    private final String key;

    WithField(String key) {
      this.key = key;
    }

    @Override
    public String id() {
      return "own";
    }

    @Override
    public List<Check> checks(Application axis, Coupling coupling) {
      return List.of(Check.failed("own", Message.of("own")));
    }

    @Override
    public List<Field<?>> fields() {
      return List.of(Field.quantity(key, new Torque(0), new Torque(100)));
    }
  }

  public static final class Preload extends WithField {
    public Preload() {
      super("preload");
    }
  }

  public static final class OtherCase extends WithField {
    public OtherCase() {
      super("peaktorque");
    }
  }

  public static final class Label extends WithField {
    public Label() {
      super("drehzahl");
    }
  }

  @Test
  void aJarIsLoadedOnceHoweverOftenItIsNamed() throws IOException {
    Path jar = jar("own.jar", Preload.class);
    Plugins plugins = Plugins.in(List.of(jar, folder, folder.resolve(".")));
    assertThat(plugins.fields().in(Field.Group.METHOD)).map(Field::key).containsExactly("preload");
  }

  @Test
  void anOldVersionBesideTheNewIsRefused() throws IOException {
    jar("own-1.jar", Preload.class);
    jar("own-2.jar", Preload.class);
    assertThatThrownBy(() -> Plugins.in(List.of(folder)))
        .hasMessageContainingAll("file.method-twice", "own-1.jar", "own-2.jar");
  }

  @Test
  void aFieldThatWouldTakeAnothersValuesIsRefused() throws IOException {
    Path otherCase = jar("case.jar", OtherCase.class);
    Path label = jar("label.jar", Label.class);
    assertThatThrownBy(() -> Plugins.in(List.of(otherCase)))
        .hasMessageContaining("file.field-taken [peaktorque, peakTorque]");
    assertThatThrownBy(() -> Plugins.in(List.of(label)))
        .hasMessageContaining("file.field-taken [drehzahl, speed]");
  }

  private Path jar(String name, Class<?> method) throws IOException {
    Path jar = folder.resolve(name);
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/services/" + SelectionMethod.class.getName()));
      out.write((method.getName() + " # " + name + "\n").getBytes(UTF_8));
    }
    return jar;
  }
}
