package io.torsio.services;

import com.google.common.base.Suppliers;
import io.torsio.catalog.Catalog;
import io.torsio.catalog.Family;
import io.torsio.catalog.file.FamilyFile;
import io.torsio.catalog.file.FamilyFiles;
import io.torsio.codes.OrderCodes;
import io.torsio.files.InputFile;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The built-in families, those in jars and those in the user's files, with every fault and warning
 * of the added ones. A faulty family is never skipped: {@link #catalog} refuses.
 */
public final class Families {
  private final Plugins plugins;
  private final List<FamilyFile> builtIn = FamilyFiles.builtIn();
  private final List<FamilyFile> files = new ArrayList<>(builtIn);
  private final List<Finding> faults = new ArrayList<>();
  private final List<Finding> warnings = new ArrayList<>();
  private final List<Finding> ownWarnings = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();
  private final Supplier<CodeRivals> rivals = Suppliers.memoize(this::builtInRivals);
  private final Supplier<List<FamilyFile>> offered = Suppliers.memoize(this::readOptional);
  private final Supplier<List<FamilyFile>> optional = Suppliers.memoize(this::remainingOptional);

  private Families(Plugins plugins) {
    this.plugins = plugins;
  }

  /**
   * Reads the built-in families, those on the class path and those at the paths.
   *
   * @param paths family files, or folders of them; a file named twice is read once
   */
  public static Families load(Plugins plugins, List<Path> paths) throws IOException {
    return load(plugins, Set.of(), paths);
  }

  static Families load(Plugins plugins, Set<FamilyFile> bound, List<Path> paths)
      throws IOException {
    Families families = new Families(plugins);
    bound.forEach(families::add);
    for (FamilyFile file : FamilyFiles.onClassPath(plugins.loader())) {
      families.add(file);
    }
    for (Path path : paths) {
      List<Path> named = Files.isDirectory(path) ? InputFile.list(path, ".json") : List.of(path);
      named =
          named.stream()
              .filter(file -> !Files.isDirectory(path) || !file.toString().endsWith(".schema.json"))
              .toList();
      if (named.isEmpty()) {
        families.faults.add(Finding.of(path.toString(), "family.none-in-folder"));
      }
      for (Path file : named) {
        families.read(file);
      }
    }
    return families;
  }

  /**
   * The families that take part in a selection unless others are named.
   *
   * @throws InvalidInputException with every fault of every file
   */
  public Catalog catalog() {
    InvalidInputException.throwIfAny(faults);
    return Catalog.of(files.stream().map(FamilyFile::family).toList());
  }

  /** Returns the usual families together with the optional ones, which are read on first use. */
  Catalog withOptional() {
    return Catalog.of(
        Stream.concat(
                catalog().families().stream(), optional.get().stream().map(FamilyFile::family))
            .toList());
  }

  public List<Finding> faults() {
    return List.copyOf(faults);
  }

  /** Returns the figures that look mistyped in the added families. */
  public List<Finding> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns only the warnings about files that the user named, who cannot mend one in a jar. */
  List<Finding> warningsOfNamedFiles() {
    return List.copyOf(ownWarnings);
  }

  /** Returns the warnings about every family file, including the bundled ones. */
  public List<Finding> allWarnings() {
    return Stream.concat(
            warnings.stream(),
            Stream.concat(files.stream().filter(builtIn::contains), optional.get().stream())
                .flatMap(file -> file.warnings().stream()))
        .toList();
  }

  /** Finds the file of the family with that code, ignoring upper and lower case. */
  public Optional<FamilyFile> fileOf(String code) {
    return fileOf(code, files).or(() -> fileOf(code, optional.get()));
  }

  private static Optional<FamilyFile> fileOf(String code, List<FamilyFile> files) {
    return files.stream()
        .filter(
            file ->
                file.outline().filter(family -> family.code().equalsIgnoreCase(code)).isPresent())
        .findFirst();
  }

  /** An added family takes the place of an optional one that has its code or its order codes. */
  private List<FamilyFile> remainingOptional() {
    List<FamilyFile> all = new ArrayList<>(files);
    boolean added = !files.equals(builtIn);
    for (FamilyFile file : offered.get()) {
      Family family = file.family();
      if (fileOf(family.code(), all).isEmpty()
          && (!added
              || OrderCodes.faultsOf(family, List.copyOf(rivals.get().of(family))).isEmpty())) {
        all.add(file);
      }
    }
    return all.subList(files.size(), all.size());
  }

  private List<FamilyFile> readOptional() {
    try {
      return FamilyFiles.optionalOnClassPath(plugins.loader());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private CodeRivals builtInRivals() {
    CodeRivals known = new CodeRivals();
    builtIn.forEach(file -> known.add(file.family()));
    return known;
  }

  private void read(Path file) throws IOException {
    try (InputStream in = InputFile.open(file)) {
      if (!Files.isRegularFile(file) || seen.add(file.toRealPath())) {
        FamilyFile read = FamilyFile.read(file.toString(), in);
        add(read);
        ownWarnings.addAll(read.warnings());
      }
    } catch (InvalidInputException e) {
      faults.addAll(e.faults());
    }
  }

  /** A file with a built-in family's code takes that family's place, once. */
  private void add(FamilyFile read) {
    faults.addAll(read.faults());
    warnings.addAll(read.warnings());
    String code = read.outline().map(Family::code).orElse(null);
    if (code == null) {
      return;
    }
    FamilyFile holder = fileOf(code, files).orElse(null);
    boolean replaces = holder != null && builtIn.contains(holder);
    FamilyFile file =
        replaces || fileOf(code, offered.get()).isPresent() ? read.asRevision() : read;
    Family family = file.outline().orElseThrow();
    List<Finding> found = new ArrayList<>(plugins.methods().faultsOf(family));
    if (holder != null && !replaces) {
      found.add(Finding.of("code", "family.code-taken", code, holder.source()));
    }
    List<Family> others =
        rivals.get().of(family).stream()
            .filter(other -> !other.code().equalsIgnoreCase(code))
            .toList();
    found.addAll(OrderCodes.faultsOf(family, others));
    faults.addAll(file.locate(found));
    if (holder == null) {
      files.add(file);
      rivals.get().add(family);
    } else if (replaces) {
      files.set(files.indexOf(holder), file);
      rivals.get().remove(holder.family());
      rivals.get().add(family);
    }
  }
}
