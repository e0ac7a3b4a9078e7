package io.torsio.services;

import io.torsio.files.InputFile;
import io.torsio.i18n.Language;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a process's environment variables say to Torsio. */
public record Environment(Map<String, String> variables) {
  public static final String MAKER = "TORSIO_MAKER";

  /** The jars in the folders of {@code TORSIO_PLUGINS}. */
  public Plugins plugins() throws IOException {
    return Plugins.in(paths("TORSIO_PLUGINS"));
  }

  /** Returns the files and folders in {@code TORSIO_CATALOG}, followed by the named ones. */
  public List<Path> familyFiles(List<String> named) {
    List<Path> files = paths("TORSIO_CATALOG");
    named.forEach(name -> files.add(InputFile.path(name)));
    return files;
  }

  /** Returns the named motor tables, followed by those in {@code TORSIO_MOTORS}. */
  public List<String> motorTables(List<String> named) {
    return Stream.concat(named.stream(), paths("TORSIO_MOTORS").stream().map(Path::toString))
        .toList();
  }

  /** The profile that is named, else that of {@code TORSIO_PROFILE}. */
  Optional<Path> profile(Optional<String> named) {
    return named.or(() -> variable("TORSIO_PROFILE")).map(InputFile::path);
  }

  /**
   * A variable's value, unless it is missing or blank.
   *
   * @since 1.2.0
   */
  public Optional<String> variable(String name) {
    return Optional.ofNullable(variables.get(name)).filter(value -> !value.isBlank());
  }

  /**
   * Every file and folder that the variables name.
   *
   * @since 1.2.0
   */
  public List<Path> files() {
    return Stream.of("TORSIO_PLUGINS", "TORSIO_CATALOG", "TORSIO_MOTORS", "TORSIO_PROFILE")
        .flatMap(variable -> paths(variable).stream())
        .toList();
  }

  /** Returns the makers that {@code TORSIO_MAKER} lists, separated there by commas. */
  public List<String> makers() {
    String named = variables.get(MAKER);
    return named == null
        ? List.of()
        : Stream.of(named.split(",", -1)).filter(maker -> !maker.isBlank()).toList();
  }

  /**
   * The locale's name; empty where the system has no such variables. The launcher keeps it in
   * {@code TORSIO_LOCALE} when it has to run Java in another.
   */
  public String locale() {
    for (String name : List.of("TORSIO_LOCALE", "LC_ALL", "LC_MESSAGES", "LANG")) {
      if (!variables.getOrDefault(name, "").isEmpty()) {
        return variables.getOrDefault(name, "");
      }
    }
    return "";
  }

  /** The locale's language, or English. */
  public Language language() {
    return Language.of(locale().isEmpty() ? Locale.getDefault().getLanguage() : locale())
        .orElse(Language.ENGLISH);
  }

  private List<Path> paths(String variable) {
    List<Path> paths = new ArrayList<>();
    for (String entry : variables.getOrDefault(variable, "").split(File.pathSeparator, -1)) {
      if (!entry.isBlank()) {
        paths.add(InputFile.path(entry));
      }
    }
    return paths;
  }
}
