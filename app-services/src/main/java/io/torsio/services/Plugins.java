package io.torsio.services;

import io.torsio.message.InvalidInputException;
import io.torsio.selection.SelectionMethods;
import io.torsio.services.input.InputFields;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;

/**
 * The class path together with the jars of the plug-in folders, and the methods and fields found
 * there.
 */
public final class Plugins {
  private final ClassLoader loader;
  private final SelectionMethods methods;
  private final InputFields fields;

  private Plugins(ClassLoader loader) {
    this.loader = loader;
    methods = SelectionMethods.load(loader);
    fields = new InputFields(methods);
  }

  /** Only what is on the class path. */
  public static Plugins onClassPath() {
    return new Plugins(Plugins.class.getClassLoader());
  }

  /**
   * Also every jar in these folders.
   *
   * @throws InvalidInputException for a missing folder or a broken jar; neither is skipped
   */
  public static Plugins in(List<Path> folders) throws IOException {
    List<URL> jars = new ArrayList<>();
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw InvalidInputException.of(
            "TORSIO_PLUGINS", "file.no-plugin-folder", folder.toString());
      }
      for (Path jar : Folders.list(folder, ".jar")) {
        try {
          new JarFile(jar.toFile()).close();
        } catch (IOException e) {
          throw InvalidInputException.of(jar.toString(), "file.bad-jar");
        }
        jars.add(jar.toUri().toURL());
      }
    }
    return jars.isEmpty()
        ? onClassPath()
        : new Plugins(new URLClassLoader(jars.toArray(URL[]::new), Plugins.class.getClassLoader()));
  }

  public InputFields fields() {
    return fields;
  }

  SelectionMethods methods() {
    return methods;
  }

  ClassLoader loader() {
    return loader;
  }
}
