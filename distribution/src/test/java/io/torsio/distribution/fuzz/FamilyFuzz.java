package io.torsio.distribution.fuzz;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Files;
import java.io.InputStream;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;
import java.nio.file.Path;
import static java.nio.charset.StandardCharsets.UTF_8;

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

  static Stream<byte[]> firstFormat() throws IOException {
    Path released = Path.of(System.getProperty("checkout", ".."), "app-services/src/test/resources/release-1.0.0");
    return Stream.of(
        cut(Files.readString(released.resolve("gsp.json"))),
        cut(Files.readString(released.resolve("gsmc.json"))));
  }

  static Stream<byte[]> secondFormat() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    for (FamilyFile file : FamilyFiles.builtIn()) {
      seeds.add(cut(file.text()));
    }
    for (String name : List.of("ktr/toolflex", "mikipulley/sfc")) {
      try (InputStream in = FamilyFuzz.class.getResourceAsStream("/io/torsio/families/" + name + ".json")) {
        seeds.add(cut(Product.text(Objects.requireNonNull(in).readAllBytes())));
      }
    }
    return seeds.stream();
  }

  /** Two sizes, short texts and no white space, so that more mutations land on what matters. */
  private static byte[] cut(String json) throws IOException {
    JsonNode family = new ObjectMapper().readTree(json);
    ArrayNode sizes = (ArrayNode) family.get("sizes");
    while (sizes.size() > 2) {
      sizes.remove(2);
    }
    ((ObjectNode) family.get("texts")).retain("en");
    return family.toString().replaceAll("(?<=[:\\[,]\")([A-Z][a-z]* [a-z]+ )[^\"\\\\{]+\"", "$1it\"").getBytes(UTF_8);
  }

  static boolean read(byte[] input) throws IOException {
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
      if (family.formatVersion() == 1) {
        byte[] migrated = file.inNewestFormat(List.of()).getBytes(UTF_8);
        Product.haveWords(FamilyFile.read("family", new ByteArrayInputStream(migrated)).faults());
      }
      Selector selector = Selector.of(Catalog.of(List.of(family)), METHODS);
      Product.write(FamilyView.of(family, family.couplings(), Product.TEXTS));
      Selection selection = selector.select(AXIS);
      AxisInput axis =
          new AxisInput(
              () -> Product.TORSIO,
              Product.TORSIO.fields().draft(Language.ENGLISH),
              Choice.USUAL,
              List.of(),
              Map.of(),
              null);
      Product.write(
          SelectionView.of(
              new Calculation(axis, selection, selection.best()),
              Product.TORSIO.fields(),
              Product.TEXTS,
              Detail.FULL));
    }
    return faults.isEmpty();
  }
}
