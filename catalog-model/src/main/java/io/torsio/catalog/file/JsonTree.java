package io.torsio.catalog.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Parses JSON into maps, lists, strings, doubles and booleans. Jackson's own tree would need an
 * {@code ObjectMapper}, which takes longer to start than a whole selection.
 */
final class JsonTree {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(16).build())
          .build();

  private JsonTree() {}

  /**
   * The document, absent if it is not JSON. Faults of syntax and repeated keys go to the findings.
   */
  static Node parse(String text, Findings findings) {
    try (JsonParser parser = JSON.createParser(text)) {
      try {
        parser.nextToken();
        Object root = value(parser, "", findings);
        if (parser.nextToken() != null) {
          throw new JsonParseException(parser, "text after the end");
        }
        if (root == null) {
          findings.add("", "family.expected-object");
        }
        return new Node(root, "", findings);
      } catch (IOException e) {
        JsonLocation place = parser.currentLocation();
        findings.add("", "family.not-json", place.getLineNr(), place.getColumnNr());
        return new Node(null, "", findings);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable Object value(JsonParser parser, String path, Findings findings)
      throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        if (members.containsKey(key)) {
          findings.add(Node.path(path, key), "family.repeated-key");
        }
        parser.nextToken();
        members.put(key, value(parser, Node.path(path, key), findings));
      }
      return members;
    }
    if (token == JsonToken.START_ARRAY) {
      List<@Nullable Object> entries = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        entries.add(value(parser, path + "[" + entries.size() + "]", findings));
      }
      return entries;
    }
    if (token == null || token == JsonToken.VALUE_NULL) {
      return null;
    }
    if (token.isNumeric()) {
      return parser.getDoubleValue();
    }
    return token.isBoolean() ? Boolean.valueOf(parser.getBooleanValue()) : parser.getText();
  }
}
