package io.torsio.documents.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import io.torsio.message.Message;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One JSON object as it was written, repeated keys and all.
 *
 * @param fault why the text is no JSON object; there are no members then
 */
public record FlatObject(List<Member> members, @Nullable Message fault) {
  /**
   * A key and its value.
   *
   * @param value a {@code String}, {@code Double}, {@code Boolean} or {@link Nested}; the empty
   *     string for null
   */
  public record Member(String key, Object value) {}

  /** A list or object where a single value was expected. */
  public record Nested(String json) {
    @Override
    public String toString() {
      return json;
    }
  }

  public static FlatObject parse(String text) {
    try (JsonParser parser = Json.FACTORY.createParser(text)) {
      try {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
          return new FlatObject(List.of(), Message.of("json.not-an-object"));
        }
        List<Member> members = new ArrayList<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
          members.add(new Member(parser.currentName(), value(parser)));
        }
        if (parser.nextToken() != null) {
          throw new JsonParseException(parser, "text after the end");
        }
        return new FlatObject(members, null);
      } catch (StreamConstraintsException e) {
        return new FlatObject(List.of(), Message.of("json.too-deep", Json.DEEPEST));
      } catch (IOException e) {
        JsonLocation place = parser.currentLocation();
        return new FlatObject(
            List.of(), Message.of("family.not-json", place.getLineNr(), place.getColumnNr()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Object value(JsonParser parser) throws IOException {
    JsonToken token = parser.nextToken();
    if (token.isStructStart()) {
      StringWriter text = new StringWriter();
      try (JsonGenerator copy = Json.FACTORY.createGenerator(text)) {
        copy.copyCurrentStructure(parser);
      }
      return new Nested(text.toString());
    }
    if (token.isBoolean()) {
      return parser.getBooleanValue();
    }
    // A whole number too long for a double, such as an article number, keeps its digits.
    boolean exact =
        token == JsonToken.VALUE_NUMBER_FLOAT
            || (token.isNumeric() && parser.getTextLength() <= 15);
    if (exact) {
      return parser.getDoubleValue();
    }
    return token == JsonToken.VALUE_NULL ? "" : parser.getText();
  }
}
