package io.torsio.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.core.importer.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("io.torsio");

  private static final Pattern PRODUCT_CLASS = Pattern.compile("io\\.torsio[a-z0-9.]+[A-Z]\\w+");

  @ParameterizedTest
  @EnumSource
  void theProductKeepsEveryRule(Rule rule) {
    assertThat(rule.violationsIn(PRODUCT)).isEmpty();
  }

  /** Each offender is compiled into a package of the product, and judged with what it names. */
  @ParameterizedTest
  @MethodSource
  void everyRuleCatchesAnOffender(Rule rule, String inPackage, String member, @TempDir Path folder)
      throws IOException {
    Path source = folder.resolve("Offender.java");
    Files.writeString(
        source, "package io.torsio.%s; class Offender { %s }".formatted(inPackage, member));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "--release",
                    "17",
                    "-proc:none",
                    "-d",
                    folder.toString(),
                    source.toString()))
        .isZero();
    List<Location> locations = new ArrayList<>(List.of(Location.of(folder)));
    for (MatchResult used : PRODUCT_CLASS.matcher(member).results().toList()) {
      locations.add(Location.of(PRODUCT.get(used.group()).getSource().orElseThrow().getUri()));
    }
    JavaClasses classes = new ClassFileImporter().importLocations(locations);

    assertThat(rule.violationsIn(classes)).anyMatch(violation -> violation.contains("Offender"));
  }

  static Stream<Arguments> everyRuleCatchesAnOffender() {
    return Stream.of(Rule.values())
        .flatMap(
            rule ->
                offenders(rule).stream()
                    .map(line -> line.split(": ", 2))
                    .map(parts -> Arguments.of(rule, parts[0], parts[1])));
  }

  /** A package, and a member of a class in it. */
  private static List<String> offenders(Rule rule) {
    return switch (rule) {
      case MODULES_DEPEND_DOWNWARDS ->
          List.of(
              "quantity: io.torsio.selection.Check check;",
              "selection: io.torsio.i18n.Texts texts;",
              "i18n: io.torsio.codes.Part part;",
              "codes: io.torsio.services.Torsio torsio;",
              "files: io.torsio.services.Torsio torsio;",
              "services: io.torsio.documents.table.Row row;",
              "documents: io.torsio.cli.Program program;",
              "cli: io.torsio.distribution.Main main;",
              "stray: int inNoModule;");
      case PACKAGES_FORM_NO_CYCLE ->
          List.of(
              "message: io.torsio.catalog.Catalog catalog; io.torsio.message.InvalidInputException whichCatalogThrows;");
      case LIBRARIES_NEED_NO_CONTAINER_OR_LOGGER ->
          List.of(
              "codes: @com.google.inject.Inject Object part;",
              "i18n: ch.qos.logback.classic.Logger log;");
      case LIBRARIES_USE_JACKSON_ONLY_FOR_FAMILY_FILES ->
          List.of("catalog: com.fasterxml.jackson.core.JsonParser parser;");
      case SELECTION_DOES_NO_INPUT_OR_OUTPUT ->
          List.of(
              "selection: java.nio.file.Path file;",
              "selection.axis: com.fasterxml.jackson.core.JsonParser parser;",
              "selection: Object catalog = io.torsio.catalog.file.FamilyFiles.builtInCatalog();",
              "selection: Object home = System.getenv();");
      case TABLES_KNOW_NO_COUPLING ->
          List.of("documents.table: io.torsio.services.input.FieldReader reader;");
      case ADAPTERS_ARE_THIN ->
          List.of(
              "cli: boolean holds = io.torsio.quantity.Tolerance.atMost(1, 2);",
              "http: io.torsio.selection.Assessment assessment;",
              "http.page: io.torsio.documents.table.Table table;",
              "cli: io.torsio.services.input.Draft draft;",
              "cli: io.torsio.services.Torsio torsio;",
              "api: io.torsio.selection.Selector selector;",
              "http: io.torsio.catalog.Family[] families;");
      case ONE_INJECTOR ->
          List.of("cli: Object second = com.google.inject.Guice.createInjector();");
      case ADAPTERS_DO_NOT_KNOW_EACH_OTHER -> List.of("http: io.torsio.cli.Program program;");
      case NO_FAMILY_IS_NAMED ->
          List.of(
              "selection: boolean bellows(String code) { return code.equals(\"GSP\"); }",
              "codes: boolean isServomateHub;");
    };
  }
}
