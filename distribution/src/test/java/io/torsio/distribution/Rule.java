package io.torsio.distribution;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.dependencies.Slice;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import io.torsio.catalog.file.FamilyFiles;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Tolerance;
import io.torsio.selection.Check;
import io.torsio.selection.SelectionMethod;
import io.torsio.selection.SelectionMethods;
import io.torsio.selection.Selector;
import java.util.List;
import java.util.Set;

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
          .layer("i18n")
          .definedBy("io.torsio.i18n..")
          .layer("services")
          .definedBy("io.torsio.services..")
          .layer("documents")
          .definedBy("io.torsio.documents..")
          .layer("adapters")
          .definedBy(adapters())
          .whereLayer("adapters")
          .mayNotBeAccessedByAnyLayer()
          .whereLayer("documents")
          .mayOnlyBeAccessedByLayers("adapters")
          .whereLayer("services")
          .mayOnlyBeAccessedByLayers("documents", "adapters")
          .whereLayer("selection")
          .mayOnlyBeAccessedByLayers("services", "documents", "adapters")
          .whereLayer("codes")
          .mayOnlyBeAccessedByLayers("services", "documents", "adapters")
          .whereLayer("i18n")
          .mayOnlyBeAccessedByLayers("services", "documents", "adapters")),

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

  ADAPTERS_HOLD_NO_SELECTION_LOGIC(
      noClasses()
          .that()
          .resideInAnyPackage(adapters())
          .should()
          .dependOnClassesThat()
          .resideInAPackage("io.torsio.selection.method..")
          .orShould()
          .dependOnClassesThat()
          .belongToAnyOf(SelectionMethod.class, SelectionMethods.class, Tolerance.class)
          .orShould()
          .accessTargetWhere(
              describe(
                  "makes a check or a selector, or calculates with quantities", Rule::calculates))),

  ADAPTERS_DO_NOT_KNOW_EACH_OTHER(
      slices()
          .matching("io.torsio.(*)..")
          .that(
              describe(
                  "are adapters",
                  (Slice slice) -> Set.of("cli", "http").contains(slice.getNamePart(1))))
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
      "io.torsio.i18n.."
    };
  }

  private static String[] adapters() {
    return new String[] {"io.torsio.cli..", "io.torsio.http.."};
  }

  private static boolean reachesOutside(JavaAccess<?> access) {
    JavaClass owner = access.getTargetOwner();
    return (owner.isEquivalentTo(System.class) && !access.getName().equals("arraycopy"))
        || owner.isEquivalentTo(Runtime.class)
        || owner.isEquivalentTo(ProcessBuilder.class)
        || Set.of("getResource", "getResourceAsStream", "printStackTrace")
            .contains(access.getName());
  }

  private static boolean calculates(JavaAccess<?> access) {
    JavaClass owner = access.getTargetOwner();
    String name = access.getName();
    return (owner.isEquivalentTo(Check.class)
            && Set.of("atMost", "below", "failed", "unconfirmed", "skipped").contains(name))
        || (owner.isEquivalentTo(Selector.class) && name.equals("of"))
        || (owner.isAssignableTo(Quantity.class) && Set.of("times", "plus", "max").contains(name));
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
