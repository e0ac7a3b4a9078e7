package io.torsio.distribution.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Suppliers;
import io.torsio.catalog.Catalog;
import io.torsio.catalog.Family;
import io.torsio.catalog.file.FamilyFile;
import io.torsio.codes.OrderCodes;
import io.torsio.i18n.Language;
import io.torsio.message.Finding;
import io.torsio.selection.Assessment;
import io.torsio.selection.Ranking;
import io.torsio.selection.Selection;
import io.torsio.selection.SelectionMethods;
import io.torsio.selection.Selector;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.services.calculation.Answer;
import io.torsio.services.calculation.AxisInput;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.request.Detail;
import io.torsio.services.request.Shortlist;
import io.torsio.services.view.catalog.FamilyView;
import io.torsio.services.view.selection.SelectionView;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A family file has faults or can be selected from. */
final class FamilyFuzz {
  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static final Pattern EDIT = Pattern.compile("\n([0-9]{1,4}) (.*)");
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

  private final Supplier<List<JsonNode>> families;

  FamilyFuzz(int format) {
    families = Suppliers.memoize(() -> samples(format).map(FamilyFuzz::cut).toList());
  }

  /** Each sample as it is, and with lines that put some of its values where they already are. */
  Stream<byte[]> seeds() {
    List<String> seeds = new ArrayList<>();
    for (int sample = 0; sample < families.get().size(); sample++) {
      JsonNode family = families.get().get(sample);
      seeds.add(family.toString());
      List<JsonPointer> places = places(family, JsonPointer.empty()).toList();
      for (int at = 0; at < places.size(); at++) {
        String value = family.at(places.get(at)).toString();
        if (value.length() < 80) {
          seeds.add(sample + "\n" + at + " " + value);
        }
      }
    }
    return Seeds.of(seeds.toArray(String[]::new));
  }

  /**
   * Few mutations leave JSON whole. So an input that starts with a digit names a sample, and each
   * further line one of its values by number, with what to put there; nothing takes it out.
   */
  private byte[] edited(byte[] input) {
    if (input.length == 0 || !Character.isDigit(input[0])) {
      return input;
    }
    JsonNode family = families.get().get((input[0] - '0') % families.get().size()).deepCopy();
    List<JsonPointer> places = places(family, JsonPointer.empty()).toList();
    for (Matcher edit = EDIT.matcher(Product.text(input)); edit.find(); ) {
      JsonPointer place = places.get(Integer.parseInt(edit.group(1)) % places.size());
      JsonNode value = valueOf(edit.group(2));
      JsonNode parent = family.at(place.head());
      if (parent instanceof ObjectNode object) {
        object.remove(place.last().getMatchingProperty());
        if (!value.isMissingNode()) {
          object.set(place.last().getMatchingProperty(), value);
        }
      } else if (parent instanceof ArrayNode list && list.has(place.last().getMatchingIndex())) {
        list.remove(place.last().getMatchingIndex());
        if (!value.isMissingNode()) {
          list.insert(place.last().getMatchingIndex(), value);
        }
      }
    }
    return family.toString().getBytes(UTF_8);
  }

  private static JsonNode valueOf(String text) {
    try {
      return MAPPER.readTree(text);
    } catch (IOException e) {
      return MAPPER.getNodeFactory().textNode(text);
    }
  }

  private static Stream<JsonPointer> places(JsonNode node, JsonPointer own) {
    Stream<JsonPointer> children =
        node.isArray()
            ? IntStream.range(0, node.size()).mapToObj(own::appendIndex)
            : node.properties().stream().map(member -> own.appendProperty(member.getKey()));
    return children.flatMap(
        child -> Stream.concat(Stream.of(child), places(node.at(child.last()), child)));
  }

  private static Stream<URL> samples(int format) {
    if (format == 3) {
      return Stream.of(Objects.requireNonNull(FamilyFuzz.class.getResource("factors.json")));
    }
    return (format == 1
            ? Stream.of("release-1.0.0/gsp", "release-1.0.0/gsmc")
            : Stream.of(
                "/io/torsio/catalog/file/gsp",
                "/io/torsio/catalog/file/gsmc",
                "/io/torsio/families/ktr/toolflex",
                "/io/torsio/families/mikipulley/sfc"))
        .map(name -> Objects.requireNonNull(FamilyFuzz.class.getResource(name + ".json"), name));
  }

  /** Two sizes in one language are enough, and quick to select from. */
  private static JsonNode cut(URL sample) {
    try (InputStream in = sample.openStream()) {
      JsonNode family = MAPPER.readTree(in);
      ArrayNode sizes = (ArrayNode) family.get("sizes");
      while (sizes.size() > 2) {
        sizes.remove(2);
      }
      ((ObjectNode) family.get("texts")).retain("en");
      return family;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean read(byte[] input) throws IOException {
    FamilyFile file = FamilyFile.read("family", new ByteArrayInputStream(edited(input)));
    List<Finding> faults = new ArrayList<>(file.faults());
    file.outline()
        .ifPresent(
            outline -> {
              faults.addAll(METHODS.faultsOf(outline));
              faults.addAll(OrderCodes.faultsOf(outline, List.of()));
            });
    Product.haveWords(faults);
    Product.haveWords(file.warnings());
    if (faults.isEmpty() && Product.isOneIn(3, input)) {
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
              Product.TORSIO.fields().draft(Language.ENGLISH),
              List.of(),
              Shortlist.ALL,
              Ranking.INERTIA,
              List.of(),
              Map.of(),
              Map.of(),
              null,
              null);
      Assessment best = selection.best();
      Product.write(
          SelectionView.of(
              new Calculation(
                  axis,
                  selection,
                  new Answer(
                      best,
                      selection.relief().orElse(null),
                      null,
                      selection.toAskAbout().orElse(null),
                      null),
                  best,
                  best.advice(),
                  null),
              Product.TORSIO.fields(),
              Product.TEXTS,
              Detail.FULL));
    }
    return faults.isEmpty();
  }
}
