package io.torsio.files.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.deser.std.JsonNodeDeserializer;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NumericNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.torsio.message.Message;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One JSON object as it was written.
 *
 * @param members a repeated key stands again at the end
 * @param fault why the text is no JSON object; there are no members then
 */
public record FlatObject(List<Member> members, @Nullable Message fault) {
  /** A double keeps a whole number of this many digits. */
  private static final int EXACT_DIGITS = 15;

  /**
   * A key and its value.
   *
   * @param value a {@code String}, {@code Number}, {@code Boolean} or {@link Nested}; the empty
   *     string for null
   */
  public record Member(String key, Object value) {}

  /**
   * A list or an object.
   *
   * @param objects the members of each entry, if it is a list of nothing but objects
   */
  public record Nested(String json, @Nullable List<List<Member>> objects) {
    @Override
    public String toString() {
      return json;
    }
  }

  public static FlatObject parse(String text) {
    try (JsonParser parser = Json.MAPPER.createParser(text)) {
      try {
        return parser.nextToken() == JsonToken.START_OBJECT
            ? read(parser)
            : refused("json.not-an-object");
      } catch (StreamConstraintsException e) {
        return refused("json.too-deep", Json.DEEPEST);
      } catch (IOException e) {
        JsonLocation place = parser.currentLocation();
        return refused("family.not-json", place.getLineNr(), place.getColumnNr());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static FlatObject read(JsonParser parser) throws IOException {
    Nodes nodes = new Nodes(parser);
    JsonNode object =
        Json.MAPPER
            .reader(nodes)
            .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .readTree(parser);
    return new FlatObject(members(object, nodes), null);
  }

  private static List<Member> members(JsonNode object, Nodes nodes) {
    List<Member> members = new ArrayList<>();
    object
        .properties()
        .forEach(
            member -> members.add(new Member(member.getKey(), value(member.getValue(), nodes))));
    nodes
        .repeated
        .getOrDefault(object, List.of())
        .forEach(key -> members.add(new Member(key, value(object.get(key), nodes))));
    return members;
  }

  private static FlatObject refused(String key, Object... arguments) {
    return new FlatObject(List.of(), Message.of(key, arguments));
  }

  /** A whole number too long for a double, such as an article number, keeps its digits. */
  private static Object value(JsonNode node, Nodes nodes) {
    if (node.isContainerNode()) {
      boolean objects = node.isArray() && node.valueStream().allMatch(JsonNode::isObject);
      return new Nested(
          node.toString(),
          objects ? node.valueStream().map(each -> members(each, nodes)).toList() : null);
    }
    if (node.isFloatingPointNumber()) {
      return new Literal(node.asText());
    }
    if (node.isNumber() && node.asText().length() <= EXACT_DIGITS) {
      return node.doubleValue();
    }
    return node.isBoolean() ? (Object) node.booleanValue() : node.asText("");
  }

  /**
   * Makes one object's tree, and keeps what a tree would lose: decimals as typed, and repetitions.
   */
  private static final class Nodes extends JsonNodeFactory {
    private final transient JsonParser parser;
    private final transient IdentityHashMap<JsonNode, List<String>> repeated =
        new IdentityHashMap<>();

    Nodes(JsonParser parser) {
      this.parser = parser;
    }

    @Override
    public NumericNode numberNode(double value) {
      try {
        String typed = parser.getText();
        return new DoubleNode(value) {
          @Override
          public String asText() {
            return typed;
          }
        };
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  static final class NotingRepeatedKeys extends JsonNodeDeserializer {
    @Override
    protected void _handleDuplicateField(
        JsonParser parser,
        DeserializationContext context,
        JsonNodeFactory nodes,
        String key,
        ObjectNode object,
        JsonNode first,
        JsonNode second) {
      ((Nodes) nodes).repeated.computeIfAbsent(object, unused -> new ArrayList<>()).add(key);
    }
  }
}
