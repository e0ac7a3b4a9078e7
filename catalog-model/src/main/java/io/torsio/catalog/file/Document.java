package io.torsio.catalog.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.deser.std.JsonNodeDeserializer;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * Parses a family file. A repeated key is one fault among the others, so reading goes on past it.
 */
final class Document {
  private static final ObjectReader READER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(16).build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .addModule(new SimpleModule().addDeserializer(JsonNode.class, new NotingRepeatedKeys()))
          .build()
          .readerFor(JsonNode.class);

  private Document() {}

  /** Returns the root node. If the text is not JSON, it notes a fault and the node is absent. */
  static Node parse(String text, Findings findings) {
    try (JsonParser parser = READER.createParser(text)) {
      try {
        JsonNode tree = READER.withAttribute(Findings.class, findings).readTree(parser);
        Node root = new Node(tree == null ? MissingNode.getInstance() : tree, "", findings);
        if (!root.present()) {
          root.fault("family.expected-object");
        }
        return root;
      } catch (IOException e) {
        JsonLocation place = parser.currentLocation();
        findings.add("", "family.not-json", place.getLineNr(), place.getColumnNr());
        return new Node(MissingNode.getInstance(), "", findings);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String path(JsonStreamContext place) {
    if (place.inRoot()) {
      return "";
    }
    String parent = path(place.getParent());
    return place.inArray()
        ? parent + "[" + place.getCurrentIndex() + "]"
        : Node.path(parent, place.getCurrentName());
  }

  private static final class NotingRepeatedKeys extends JsonNodeDeserializer {
    @Override
    protected void _handleDuplicateField(
        JsonParser parser,
        DeserializationContext context,
        JsonNodeFactory nodes,
        String key,
        ObjectNode object,
        JsonNode first,
        JsonNode second) {
      JsonStreamContext place = parser.getParsingContext();
      ((Findings) context.getAttribute(Findings.class))
          .add(path(second.isContainerNode() ? place.getParent() : place), "family.repeated-key");
    }
  }
}
