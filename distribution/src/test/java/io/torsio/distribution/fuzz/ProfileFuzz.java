package io.torsio.distribution.fuzz;

import com.google.common.base.Throwables;
import io.torsio.catalog.Catalog;
import io.torsio.selection.SelectionMethods;
import io.torsio.services.profile.Profile;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/** A company's profile gives its rules or is refused. */
final class ProfileFuzz {
  private static final SelectionMethods METHODS =
      SelectionMethods.load(ProfileFuzz.class.getClassLoader());

  private ProfileFuzz() {}

  /** The profile lies alone in its folder, so a logo that it names is missing. */
  static boolean read(byte[] input) throws IOException {
    Path folder = Files.createTempDirectory("profile");
    Path file = Files.write(folder.resolve("profile.json"), input);
    try {
      return Product.answers(
          () -> {
            Profile profile = profileIn(file);
            profile.rules(profile.couplings());
            profile.terms();
          });
    } finally {
      Files.delete(file);
      Files.delete(folder);
    }
  }

  /** The reader is not public, and starting the product for each input would take too long. */
  private static Profile profileIn(Path file) throws IOException {
    Supplier<Catalog> catalog = Product.TORSIO::wholeCatalog;
    try {
      Method read =
          Class.forName("io.torsio.services.ProfileFile")
              .getDeclaredMethod("read", Path.class, Supplier.class, SelectionMethods.class);
      read.setAccessible(true);
      return (Profile) read.invoke(null, file, catalog, METHODS);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() != null) {
        Throwables.throwIfUnchecked(e.getCause());
      }
      throw new IOException(e);
    }
  }
}
