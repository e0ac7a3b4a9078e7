package io.torsio.services;

import io.torsio.files.InputFile;
import io.torsio.message.InvalidInputException;
import io.torsio.selection.Rule;
import io.torsio.selection.SelectionMethod;
import io.torsio.selection.SelectionMethods;
import io.torsio.selection.axis.Field;
import io.torsio.services.input.InputFields;
import io.torsio.services.input.Names;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * The class path together with the jars of the plug-in folders, and the methods, rules and fields
 * found there.
 */
public final class Plugins {
  private static final String VARIABLE = "TORSIO_PLUGINS";

  private final ClassLoader loader;
  private final SelectionMethods methods;
  private final InputFields fields;

  private Plugins(ClassLoader loader) {
    this(loader, SelectionMethods.load(loader));
  }

  private Plugins(ClassLoader loader, SelectionMethods methods) {
    this.loader = loader;
    this.methods = methods;
    fields = new InputFields(methods);
    refuseTakenNames(fields);
  }

  /** Only what is on the class path. */
  public static Plugins onClassPath() {
    return new Plugins(Plugins.class.getClassLoader());
  }

  /**
   * Loads plug-ins from the class path, from these jars and from every jar in these folders.
   *
   * @throws InvalidInputException for a missing folder, a broken jar or a method that is in two
   *     jars; none is skipped
   */
  public static Plugins in(List<Path> paths) throws IOException {
    Map<Path, URL> jars = new LinkedHashMap<>();
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw InvalidInputException.of(VARIABLE, "file.no-plugin-folder", path.toString());
      }
      for (Path jar : Files.isDirectory(path) ? InputFile.list(path, ".jar") : List.of(path)) {
        try {
          new JarFile(jar.toFile()).close();
        } catch (IOException e) {
          throw InvalidInputException.of(jar.toString(), "file.bad-jar");
        }
        jars.putIfAbsent(jar.toRealPath(), jar.toUri().toURL());
      }
    }
    if (jars.isEmpty()) {
      return onClassPath();
    }
    ClassLoader loader =
        new URLClassLoader(jars.values().toArray(URL[]::new), Plugins.class.getClassLoader());
    refuseRepeated(SelectionMethod.class, "file.method-twice", loader);
    refuseRepeated(Rule.class, "profile.rule-twice", loader);
    return new Plugins(loader);
  }

  public InputFields fields() {
    return fields;
  }

  Plugins and(Set<SelectionMethod> bound, Set<Rule> rules) {
    return bound.isEmpty() && rules.isEmpty()
        ? this
        : new Plugins(loader, methods.and(bound).andRules(rules));
  }

  SelectionMethods methods() {
    return methods;
  }

  ClassLoader loader() {
    return loader;
  }

  /** Refuses a class registered by two jars; ServiceLoader might silently take the stale one. */
  private static void refuseRepeated(Class<?> service, String fault, ClassLoader loader)
      throws IOException {
    String resource = "META-INF/services/" + service.getName();
    Map<String, String> jarByClass = new HashMap<>();
    for (URL register : Collections.list(loader.getResources(resource))) {
      String jar = register.getPath().replace("!/" + resource, "").replaceFirst("^file:", "");
      for (String name : classesIn(register)) {
        String first = jarByClass.putIfAbsent(name, jar);
        if (first != null && !first.equals(jar)) {
          throw InvalidInputException.of(VARIABLE, fault, name, first, jar);
        }
      }
    }
  }

  private static List<String> classesIn(URL register) throws IOException {
    try (InputStream in = register.openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.replaceFirst("#.*", "").strip())
          .filter(name -> !name.isEmpty())
          .toList();
    }
  }

  /** A key that reads like another field's name would take that field's values from it. */
  private static void refuseTakenNames(InputFields fields) {
    for (Field<?> own : fields.in(Field.Group.METHOD)) {
      String key = Names.fold(own.key());
      for (Field<?> other : fields.all()) {
        if (!other.equals(own)
            && !other.yieldsToMethods()
            && namesOf(other, fields).map(Names::fold).anyMatch(key::equals)) {
          throw InvalidInputException.of(VARIABLE, "file.field-taken", own.key(), other.key());
        }
      }
    }
  }

  private static Stream<String> namesOf(Field<?> field, InputFields fields) {
    List<String> words =
        Names.inAllLanguages(
            fields.textsInAllLanguages(), field.label().key(), "synonym." + field.key());
    return Stream.concat(Stream.of(field.key()), words.stream());
  }
}
