package io.torsio.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A program that uses one library gets its one module, catalog-model and Jackson, and no other jar.
 */
class ProgramsIT {
  /** 2 · 7.16 = 14.32 Nm is within GSP 20's 15 Nm; GSP 16 has 5 Nm. */
  @ParameterizedTest
  @ValueSource(strings = {"--class-path", "--module-path"})
  void selectionCoreSelectsAlone(String path) throws Exception {
    Run run = run(path, "select-only", "selection-core", "com.example.select");
    assertThat(run.out().lines()).as(run.err()).containsExactly("GSP 20 SUITABLE");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--class-path", "--module-path"})
  void orderCodesListsPartsAlone(String path) throws Exception {
    Run run = run(path, "codes-only", "order-codes", "com.example.codes");
    assertThat(run.out().lines())
        .as(run.err())
        .containsExactly("GSP 30 F20 F30", "1 x GSP 30 MF 20", "1 x GSP 30 MF 30", "1 x GSP 30 S");
  }

  private static Run run(String path, String example, String library, String module)
      throws Exception {
    String jars = Run.jarOf(example) + File.pathSeparator + jars(library);
    return path.equals("--class-path")
        ? Run.java(path, jars, module + ".Main")
        : Run.java(path, jars, "--module", module + "/" + module + ".Main");
  }

  private static String jars(String library) throws IOException {
    StringJoiner jars = new StringJoiner(File.pathSeparator);
    String names = "{" + library + ",catalog-model,jackson}-*.jar";
    try (DirectoryStream<Path> found =
        Files.newDirectoryStream(Run.INSTALLED.resolve("lib"), names)) {
      found.forEach(jar -> jars.add(jar.toString()));
    }
    return jars.toString();
  }

  /** 1.5 · 4 = 6 Nm is within OWN 1's 8 Nm, and it is lighter than any built-in coupling. */
  @Test
  void aProductAddsAMethodAndAFamilyByBindingThem() throws Exception {
    String jars =
        Run.jarOf("guice-product")
            + File.pathSeparator
            + Run.INSTALLED.resolve("lib")
            + File.separator
            + "*";
    Run run = Run.java("--class-path", jars, "com.example.product.Main");

    assertThat(run.out().lines()).as(run.err()).containsExactly("OWN 1 SUITABLE");
  }

  /** 2 · 8.36 = 16.7 Nm is too much for GSP 20's 15 Nm. */
  @Test
  void aWebShopGetsFromAMotorToAnOrderCodeAndItsSheet(@TempDir Path folder) throws Exception {
    String jars =
        Run.jarOf("web-shop")
            + File.pathSeparator
            + Run.INSTALLED.resolve("lib")
            + File.separator
            + "*";

    Run run =
        Run.java(
            "-Dfile.encoding=UTF-8",
            "--class-path",
            jars,
            "com.example.shop.Main",
            folder.toString());

    assertThat(run.out()).as(run.err()).startsWith("GSP 30 F19 F16").contains("Belastungsart");
    assertThat(folder.resolve("sheet.pdf")).isNotEmptyFile();
  }

  /** GSP 20 would carry the torque, but its inertia is far above half of this motor's. */
  @Test
  void aRulesJarAndAProfileHoldForTheLauncher() throws Exception {
    Map<String, String> company =
        Map.of(
            "TORSIO_PLUGINS",
            Run.jarOf("company-rule").toString(),
            "TORSIO_PROFILE",
            "company-rule/profile.json");

    Run run = Run.torsio(company, "select", "--peak-torque", "7", "--motor-inertia", "0.1kgcm2");

    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(run.out()).contains("Own inertia", "It is in the range of Example Machines");
  }

  @Test
  void theProgramsJarsAllHaveModuleNames() {
    assertThat(ModuleFinder.of(ownJars()).findAll())
        .hasSizeGreaterThan(15)
        .allMatch(module -> module.descriptor().name().startsWith("io.torsio."));
  }

  private static Path[] ownJars() {
    String version = Run.INSTALLED.getFileName().toString().replace("torsio", "") + ".jar";
    return Stream.of(Run.INSTALLED.resolve("lib").toFile().listFiles())
        .filter(jar -> jar.getName().endsWith(version))
        .map(File::toPath)
        .toArray(Path[]::new);
  }
}
