package io.torsio.distribution.fuzz;

import io.torsio.catalog.Catalog;
import io.torsio.catalog.Family;
import io.torsio.catalog.file.FamilyFile;
import io.torsio.catalog.file.FamilyFiles;
import io.torsio.codes.OrderCodes;
import io.torsio.i18n.Language;
import io.torsio.message.Finding;
import io.torsio.selection.Selection;
import io.torsio.selection.SelectionMethods;
import io.torsio.selection.Selector;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.services.calculation.AxisInput;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.request.Detail;
import io.torsio.services.spi.Choice;
import io.torsio.services.view.FamilyView;
import io.torsio.services.view.SelectionView;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A family file has faults or can be selected from. */
final class FamilyFuzz {
  private static final SelectionMethods METHODS =
      SelectionMethods.load(FamilyFuzz.class.getClassLoader());
  private static final Application AXIS =
      Product.TORSIO
          .fields()
          .draft(Language.ENGLISH)
          .put(Fields.PEAK_TORQUE, "7.16")
          .put(Fields.RATED_TORQUE, "2.39")
          .put(Fields.MOTOR_INERTIA, "1.59 kgcm2")
          .put(Fields.LOAD_INERTIA, "6 kgcm2")
          .put(Fields.MOTOR_SHAFT, "19")
          .put(Fields.LOAD_SHAFT, "20")
          .put(Fields.SPEED, "3000")
          .put(Fields.TEMPERATURE, "45")
          .put(Fields.RADIAL, "0.05")
          .application();

  /** Without white space, so that more mutations land on something that matters. */
  static Stream<byte[]> seeds() {
    return FamilyFiles.builtIn().stream()
        .flatMap(file -> Product.utf8(file.text().replaceAll("\n *", "")));
  }

  static void read(byte[] input) throws IOException {
    FamilyFile file = FamilyFile.read("family", new ByteArrayInputStream(input));
    List<Finding> faults = new ArrayList<>(file.faults());
    file.outline()
        .ifPresent(
            outline -> {
              faults.addAll(METHODS.faultsOf(outline));
              faults.addAll(OrderCodes.faultsOf(outline, List.of()));
            });
    Product.haveWords(faults);
    Product.haveWords(file.warnings());
    if (faults.isEmpty()) {
      Family family = file.family();
      Selector selector = Selector.of(Catalog.of(List.of(family)), METHODS);
      Product.write(FamilyView.of(family, family.couplings(), Product.TEXTS));
      Selection selection = selector.select(AXIS);
      AxisInput axis =
          new AxisInput(
              () -> Product.TORSIO,
              Product.TORSIO.fields().draft(Language.ENGLISH),
              Choice.USUAL,
              List.of(),
              Map.of());
      Product.write(
          SelectionView.of(
              new Calculation(axis, selection, selection.best()),
              Product.TORSIO.fields(),
              Product.TEXTS,
              Detail.FULL));
    }
  }
}
