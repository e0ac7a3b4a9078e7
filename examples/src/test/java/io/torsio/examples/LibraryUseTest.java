package io.torsio.examples;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.Injector;
import io.torsio.catalog.Catalog;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.catalog.file.FamilyFile;
import io.torsio.catalog.file.FamilyFiles;
import io.torsio.i18n.Language;
import io.torsio.i18n.QuantityReader;
import io.torsio.i18n.Texts;
import io.torsio.motors.Motor;
import io.torsio.motors.MotorAxis;
import io.torsio.motors.Motors;
import io.torsio.motors.Rating;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Torque;
import io.torsio.selection.Selection;
import io.torsio.selection.Selector;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.services.TorsioModule;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The snippets in the docs and the Javadoc that are too short for a project of their own. */
class LibraryUseTest {
  @Test
  void theCatalogueGivesASizesFigures() {
    Family bellows = FamilyFiles.builtInCatalog().find("GSP").orElseThrow();
    Coupling smallest = bellows.couplings().get(0);
    Torque nominal = smallest.nominalTorque(); // 5 Nm

    assertThat(nominal).isEqualTo(new Torque(5));
  }

  @Test
  void anInchValueIsReadAndWrittenInGerman() {
    QuantityReader reader = QuantityReader.of("shaft", Dimension.LENGTH, Language.ENGLISH);
    Quantity shaft = reader.read("5/8 in");
    String shown = Texts.of(Language.GERMAN).notation().quantity(shaft); // 15,875 mm

    assertThat(shown).isEqualToNormalizingWhitespace("15,875 mm");
  }

  /** 1 · 1.5 · 3 + 1 = 5.5 Nm is within the smallest size's 10 Nm. */
  @Test
  void aFamilyFileIsSelectedFromWithoutTheServices() throws IOException {
    Path file = Path.of("jaw-family/src/main/resources/elx.json");
    Selector selector;
    try (InputStream in = Files.newInputStream(file)) {
      Family family = FamilyFile.read(file.toString(), in).family();
      selector = Selector.of(Catalog.of(List.of(family)));
    }

    assertThat(selector.select(peakOf(1)).best()).hasToString("ELX-14/16 SUITABLE");
  }

  /** 2 · 7.16 = 14.32 Nm is within GSP 20's 15 Nm. */
  @Test
  void aGuiceProductInstallsOneModule() {
    Application axis = peakOf(7.16);
    Injector injector = Guice.createInjector(new TorsioModule());
    Selection selection = injector.getInstance(Selector.class).select(axis);

    assertThat(selection.best()).hasToString("GSP 20 SUITABLE");
  }

  private static Application peakOf(double newtonMetres) {
    return Application.builder().set(Fields.PEAK_TORQUE, new Torque(newtonMetres)).build();
  }

  /** A stepper's holding torque is its peak as well as its rated torque. */
  @Test
  void aTypeNumberLeadsToAnApplicationInOneCall() {
    Application.Builder axis = MotorAxis.of(Motors.bundled(), "SGM7J-08A");
    Motor stepper =
        Motors.bundled().all().stream().filter(Motor::stepper).findFirst().orElseThrow();
    Application stepping = MotorAxis.of(Motors.bundled(), stepper.type()).build();

    assertThat(axis.build().ratedTorque()).isEqualTo(new Torque(2.39));
    assertThat(List.of(stepping.peakTorque(), stepping.ratedTorque()))
        .containsOnly((Torque) stepper.get(Rating.STALL_TORQUE).orElseThrow());
  }
}
