package io.torsio.distribution;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.google.inject.Guice;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.dependencies.Slice;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import io.torsio.api.Advisor;
import io.torsio.catalog.file.FamilyFiles;
import io.torsio.documents.batch.BatchListener;
import io.torsio.documents.batch.Batches;
import io.torsio.documents.batch.TableOutput;
import io.torsio.documents.batch.Tally;
import io.torsio.documents.machine.Dossiers;
import io.torsio.documents.machine.Machines;
import io.torsio.documents.machine.Rechecks;
import io.torsio.documents.recording.Traces;
import io.torsio.documents.sheet.Sheets;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.i18n.UnitSystem;
import io.torsio.selection.MethodFailedException;
import io.torsio.services.Environment;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.spi.FamilySource;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The borders between Torsio's modules. */
enum Rule {
  MODULES_DEPEND_DOWNWARDS(
      layeredArchitecture()
          .consideringOnlyDependenciesInAnyPackage("io.torsio..")
          .withOptionalLayers(true)
          .ensureAllClassesAreContainedInArchitecture()
          .layer("catalog")
          .definedBy("io.torsio.catalog..", "io.torsio.quantity..", "io.torsio.message..")
          .layer("selection")
          .definedBy("io.torsio.selection..")
          .layer("codes")
          .definedBy("io.torsio.codes..")
          .layer("motors")
          .definedBy("io.torsio.motors..")
          .layer("i18n")
          .definedBy("io.torsio.i18n..")
          .layer("files")
          .definedBy("io.torsio.files..")
          .layer("services")
          .definedBy("io.torsio.services..")
          .layer("documents")
          .definedBy("io.torsio.documents..")
          .layer("adapters")
          .definedBy(adapters())
          .layer("distribution")
          .definedBy("io.torsio.distribution..")
          .whereLayer("distribution")
          .mayNotBeAccessedByAnyLayer()
          .whereLayer("adapters")
          .mayOnlyBeAccessedByLayers("distribution")
          .whereLayer("files")
          .mayOnlyAccessLayers("catalog")
          .whereLayer("catalog")
          .mayNotAccessAnyLayer()
          .whereLayer("selection")
          .mayOnlyAccessLayers("catalog")
          .whereLayer("codes")
          .mayOnlyAccessLayers("catalog")
          .whereLayer("motors")
          .mayOnlyAccessLayers("catalog", "selection")
          .whereLayer("i18n")
          .mayOnlyAccessLayers("catalog")
          .whereLayer("documents")
          .mayOnlyBeAccessedByLayers("adapters", "distribution")),

  TABLES_KNOW_NO_COUPLING(
      noClasses()
          .that()
          .resideInAPackage("io.torsio.documents.table..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              "io.torsio.services..",
              "io.torsio.selection..",
              "io.torsio.catalog..",
              "io.torsio.codes..")),

  /** A compiled template counts as part of the package that renders it. */
  PACKAGES_FORM_NO_CYCLE(slices().assignedFrom(new Packages()).should().beFreeOfCycles()),

  LIBRARIES_NEED_NO_CONTAINER_OR_LOGGER(
      noClasses()
          .that()
          .resideInAnyPackage(libraries())
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              "com.google.inject..", "jakarta.inject..", "ch.qos.logback..", "org.slf4j..")),

  LIBRARIES_USE_JACKSON_ONLY_FOR_FAMILY_FILES(
      noClasses()
          .that()
          .resideInAnyPackage(libraries())
          .and()
          .resideOutsideOfPackage("io.torsio.catalog.file")
          .should()
          .dependOnClassesThat()
          .resideInAPackage("com.fasterxml..")),

  SELECTION_DOES_NO_INPUT_OR_OUTPUT(
      noClasses()
          .that()
          .resideInAPackage("io.torsio.selection..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              "java.io..",
              "java.nio..",
              "java.net..",
              "java.sql..",
              "java.util.logging..",
              "com.fasterxml..",
              "io.torsio.catalog.file..")
          .orShould()
          .accessTargetWhere(describe("reaches outside the process", Rule::reachesOutside))),

  /**
   * They use services, request and view records, and nothing of the readers or the calculation. The
   * advisor's builder does the wiring, as Main does for the others.
   */
  ADAPTERS_ARE_THIN(
      noClasses()
          .that()
          .resideInAnyPackage(adapters())
          .and()
          .doNotBelongToAnyOf(Advisor.Builder.class)
          .should()
          .dependOnClassesThat(
              describe("are no service, request or view", Rule::isBelowTheUseCases))),

  ONE_INJECTOR(
      noClasses()
          .that()
          .doNotBelongToAnyOf(Main.class, Advisor.Builder.class)
          .should()
          .dependOnClassesThat()
          .belongToAnyOf(Guice.class)),

  ADAPTERS_DO_NOT_KNOW_EACH_OTHER(
      slices()
          .matching("io.torsio.(*)..")
          .that(
              describe(
                  "are adapters",
                  (Slice slice) -> Set.of("cli", "http", "api").contains(slice.getNamePart(1))))
          .should()
          .notDependOnEachOther()),

  NO_FAMILY_IS_NAMED(classes().should(new NameNoFamily(FamilyFiles.builtInCatalog())));

  private final ArchRule rule;

  Rule(ArchRule rule) {
    this.rule = rule;
  }

  List<String> violationsIn(JavaClasses classes) {
    return rule.evaluate(classes).getFailureReport().getDetails();
  }

  private static String[] libraries() {
    return new String[] {
      "io.torsio.catalog..",
      "io.torsio.quantity..",
      "io.torsio.message..",
      "io.torsio.selection..",
      "io.torsio.codes..",
      "io.torsio.motors..",
      "io.torsio.i18n.."
    };
  }

  private static String[] adapters() {
    return new String[] {"io.torsio.cli..", "io.torsio.http..", "io.torsio.api.."};
  }

  private static boolean reachesOutside(JavaAccess<?> access) {
    JavaClass owner = access.getTargetOwner();
    return (owner.isEquivalentTo(System.class) && !access.getName().equals("arraycopy"))
        || owner.isEquivalentTo(Runtime.class)
        || owner.isEquivalentTo(ProcessBuilder.class)
        || Set.of("getResource", "getResourceAsStream", "printStackTrace")
            .contains(access.getName());
  }

  private static boolean isBelowTheUseCases(JavaClass used) {
    JavaClass type = used.getBaseComponentType();
    String name = type.getName().replaceFirst("\\$.*", "");
    return name.startsWith("io.torsio.")
        && !name.matches(
            "io\\.torsio\\.(cli|http|api|files|message|services\\.(usecase|request|view)|documents\\.(drawing|text))\\..*|.*(Request|View)")
        && Stream.of(
                Batches.class,
                BatchListener.class,
                TableOutput.class,
                Tally.class,
                Traces.class,
                Sheets.class,
                Dossiers.class,
                Machines.class,
                Rechecks.class,
                Texts.class,
                Language.class,
                UnitSystem.class,
                Environment.class,
                FamilySource.class,
                MethodFailedException.class)
            .noneMatch(each -> each.getName().equals(name))
        && !type.isEquivalentTo(Calculation.Receiver.class);
  }

  private static final class Packages implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      return type.getPackageName().startsWith("io.torsio.")
          ? SliceIdentifier.of(type.getPackageName().replaceFirst("\\.templates.*", ""))
          : SliceIdentifier.ignore();
    }

    @Override
    public String getDescription() {
      return "packages";
    }
  }
}
