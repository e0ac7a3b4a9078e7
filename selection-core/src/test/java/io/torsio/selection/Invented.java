package io.torsio.selection;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.torsio.catalog.Catalog;
import io.torsio.catalog.file.FamilyFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/**
 * A family with round figures, sized by the general rule. Its sizes are INV 1, INV 2 and so on,
 * each of 20 Nm and for bores of 5 to 20 mm. A test names only the keys that differ, as JSON with
 * single quotes; null leaves a key out.
 */
final class Invented {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String HEAD =
      """
      'formatVersion': 2, 'code': 'INV', 'name': 'Invented', 'maker': 'Nobody', 'edition': 'none',
      'method': 'general', 'printedChecks': [], 'codes': {'complete': '{family} {size}'}""";
  private static final String SIZE =
      "'nominalTorque': 20, 'inertia': 1e-4, 'minBore': 5, 'maxBore': 20, 'hubTorques': 'full'";

  private Invented() {}

  static Catalog catalog(String head, String... sizes) {
    try {
      ObjectNode family = merged(HEAD, head);
      for (int i = 0; i < sizes.length; i++) {
        family.withArray("sizes").add(merged(SIZE, sizes[i]).put("size", String.valueOf(i + 1)));
      }
      return Catalog.of(
          List.of(
              FamilyFile.read("invented", new ByteArrayInputStream(JSON.writeValueAsBytes(family)))
                  .family()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Selection select(String head, String size, String fields) {
    return Selector.of(catalog(head, size)).select(Axes.axis(fields));
  }

  static Assessment assess(String head, String size, String fields) {
    return select(head, size, fields).candidates().get(0);
  }

  private static ObjectNode merged(String usual, String own) throws IOException {
    ObjectNode node = (ObjectNode) read(usual);
    for (Map.Entry<String, JsonNode> entry : read(own).properties()) {
      if (entry.getValue().isNull()) {
        node.remove(entry.getKey());
      } else {
        node.set(entry.getKey(), entry.getValue());
      }
    }
    return node;
  }

  private static JsonNode read(String keys) throws IOException {
    return JSON.readTree("{" + keys.replace('\'', '"') + "}");
  }
}
