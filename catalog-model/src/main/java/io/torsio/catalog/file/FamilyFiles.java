package io.torsio.catalog.file;

import io.torsio.catalog.Catalog;
import io.torsio.message.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The family files that come in jars: Torsio's own, and those that other teams pack. */
public final class FamilyFiles {
  private static final String INDEX = "META-INF/torsio/families.txt";

  private static final String OPTIONAL_INDEX = "META-INF/torsio/optional-families.txt";

  private static @Nullable List<FamilyFile> builtIn;
  private static @Nullable List<FamilyFile> optional;

  /** The tags under which a family may have texts. */
  static final List<String> LANGUAGES = names(resource("languages.txt"));

  private FamilyFiles() {}

  public static Catalog builtInCatalog() {
    return Catalog.of(builtIn().stream().map(FamilyFile::family).toList());
  }

  /** Returns the built-in family files, which are read on the first call and then kept. */
  public static synchronized List<FamilyFile> builtIn() {
    if (builtIn == null) {
      builtIn =
          names(resource("built-in.txt")).stream()
              .map(name -> FamilyFile.of(name, resource(name)))
              .toList();
    }
    return new ArrayList<>(builtIn);
  }

  /**
   * The files that jars list in {@code META-INF/torsio/families.txt}, a resource name a line.
   *
   * @throws InvalidInputException if a listed file is not there
   */
  public static List<FamilyFile> onClassPath(ClassLoader loader) throws IOException {
    return listed(loader, INDEX);
  }

  /**
   * Likewise from {@code META-INF/torsio/optional-families.txt}: those that take part in a
   * selection only when they are named.
   */
  public static List<FamilyFile> optionalOnClassPath(ClassLoader loader) throws IOException {
    return Objects.equals(loader, FamilyFiles.class.getClassLoader())
        ? ownOptional(loader)
        : listed(loader, OPTIONAL_INDEX);
  }

  private static synchronized List<FamilyFile> ownOptional(ClassLoader loader) throws IOException {
    if (optional == null) {
      optional = listed(loader, OPTIONAL_INDEX);
    }
    return new ArrayList<>(optional);
  }

  private static List<FamilyFile> listed(ClassLoader loader, String list) throws IOException {
    List<FamilyFile> files = new ArrayList<>();
    for (URL index : Collections.list(loader.getResources(list))) {
      // By address, not by name: two jars may well both hold a "family.json".
      String jar = index.toString().substring(0, index.toString().length() - list.length());
      try (InputStream listed = index.openStream()) {
        for (String name : names(listed.readAllBytes())) {
          URL file =
              Collections.list(loader.getResources(name)).stream()
                  .filter(found -> found.toString().startsWith(jar))
                  .findFirst()
                  .orElseThrow(
                      () -> InvalidInputException.of(index.getPath(), "family.not-in-jar", name));
          try (InputStream in = file.openStream()) {
            files.add(FamilyFile.read(file.getPath(), in));
          }
        }
      }
    }
    return files;
  }

  /** The JSON Schema of family files, for editors. */
  public static String schema() {
    return new String(resource("family.schema.json"), StandardCharsets.UTF_8);
  }

  private static byte[] resource(String name) {
    try (InputStream in =
        Objects.requireNonNull(FamilyFiles.class.getResourceAsStream(name), name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> names(byte[] index) {
    return new String(index, StandardCharsets.UTF_8)
        .replace("\uFEFF", "")
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .toList();
  }
}
