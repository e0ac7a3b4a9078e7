package io.torsio.documents.batch.heading;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import io.torsio.i18n.QuantityReader;
import io.torsio.services.TorsioModule;
import io.torsio.services.input.InputFields;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeadingsTest {
  private static final Headings HEADINGS =
      new Headings(Guice.createInjector(new TorsioModule()).getInstance(InputFields.class));

  /** A semicolon parts the cells above one column. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Peak torque Mmax [Nm]                   | peakTorque   | Nm
      Peak Tq (Nm)                            | peakTorque   | Nm
      Instantaneous maximum torque            | peakTorque   |
      Peak torque（lb-in）                    | peakTorque   | lb-in
      Spitzenmoment / Peak torque [Ncm]       | peakTorque   | Ncm
      Torque;peak;[Nm]                        | peakTorque   | Nm
      Peak torque;Mmax;Nm                     | peakTorque   | Nm
      Speed max.                              | speed        |
      Drehzahl n [1/min]                      | speed        | 1/min
      Ball screw lead                         | lead         |
      Lastfall                                | loadType     |
      Wellen-Ø Spindel                        | loadShaft    |
      Motorwellendurchmesser                  | motorShaft   |
      Motor;Shaft [mm]                        | motorShaft   | mm
      Load;Inertia;kg·cm²                     | loadInertia  | kg·cm²
      Momento d'inerzia del rotore            | motorInertia |
      Radial offset max. [mm]                 | radial       | mm
      Overload torque                         | overloadTorque |
      """)
  void aHeadingIsTakenApart(String cells, String field, String unit) {
    Meaning meaning = read(cells).orElseThrow();

    assertThat(meaning.field().key()).isEqualTo(field);
    assertThat(meaning.units()).isEqualTo(unit == null ? List.of() : List.of(unit));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Stall [Nm]",
        "Stall torque",
        "Brake holding torque",
        "Peak torque brake",
        "Coupling inertia",
        "Speed min.",
        "Temperature min",
        "Screw shaft",
        "Gearbox torque",
        "Duty",
        "Backlash ratio",
        "Allowable peak torque",
        "Torque",
        "Inertia",
        "Shaft",
        "Motor mass",
        "Brake;Peak torque",
        "Coupling;Max. speed",
        "Gearbox;Rated torque"
      })
  void whatOnlySoundsLikeAFieldIsNone(String cells) {
    assertThat(read(cells)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Anz.", "No. off", "Qty", "Menge / Quantity", "Q.tà"})
  void aQuantityHasManyNames(String cell) {
    assertThat(HEADINGS.isQuantity(cell)).isTrue();
  }

  private static Optional<Meaning> read(String cells) {
    return HEADINGS.read(
        Stream.of(cells.split(";", -1))
            .map(cell -> new HeaderCell(cell, false, QuantityReader.isUnit(cell)))
            .toList());
  }
}
