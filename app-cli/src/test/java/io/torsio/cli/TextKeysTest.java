package io.torsio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TextKeysTest {
  private static final Path ROOT = Path.of("..");

  @Test
  void everyTextThatASourceOrTemplateNamesExists() throws IOException {
    String topics =
        files(ROOT.resolve("i18n/src/main/resources"), ".*_en\\.properties").stream()
            .map(file -> file.getFileName().toString().replace("_en.properties", ""))
            .collect(Collectors.joining("|"));
    // A literal that is continued with + is only the start of a key.
    Pattern key = Pattern.compile("\"((?:" + topics + ")\\.[\\w.-]*\\w)\"(?!\\s*\\+)");
    Set<String> named = new TreeSet<>();
    for (Path module : modules()) {
      for (Path source : files(module.resolve("src/main"), ".*\\.(java|jte)")) {
        key.matcher(Files.readString(source)).results().forEach(match -> named.add(match.group(1)));
      }
    }
    // File names and the name of a metric only look like keys.
    named.remove("http.server.requests");
    named.removeIf(name -> name.matches(".*\\.(css|jte|js|json|html|pdf|csv|xlsx|svg|txt)"));

    assertThat(named).contains("cli.about", "trace.backwards");
    assertThat(named).filteredOn(name -> Texts.of(Language.ENGLISH).find(name).isEmpty()).isEmpty();
  }

  private static List<Path> modules() throws IOException {
    try (Stream<Path> folders =
        Stream.concat(Files.list(ROOT), Files.list(ROOT.resolve("documents")))) {
      return folders.filter(folder -> Files.isDirectory(folder.resolve("src/main"))).toList();
    }
  }

  private static List<Path> files(Path folder, String name) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.getFileName().toString().matches(name)).toList();
    }
  }
}
