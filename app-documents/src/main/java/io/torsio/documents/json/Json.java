package io.torsio.documents.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import io.torsio.quantity.Quantity;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON document that can write itself, always as UTF-8. */
@FunctionalInterface
public interface Json {
  /** How deeply input may nest. An application is flat. */
  int DEEPEST = 16;

  JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
          .build();

  void write(JsonGenerator json) throws IOException;

  /**
   * The document of a tree of maps, lists, strings, numbers, quantities, booleans and documents.
   */
  static Json of(@Nullable Object tree) {
    return json -> value(json, tree);
  }

  /** On one line. */
  default byte[] compact() {
    ByteArrayOutputStream out = new ByteArrayOutputStream(1 << 15);
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** Indented, with the same line ends on every system. */
  default void writeIndented(OutputStream out) throws IOException {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator("");
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators)
              .withObjectIndenter(indenter)
              .withArrayIndenter(indenter));
      write(json);
      json.writeRaw('\n');
    }
  }

  /**
   * Writes a tree. A whole number is written without decimals, and anything unknown as its text.
   */
  static void value(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value == null) {
      json.writeNull();
    } else if (value instanceof Quantity quantity) {
      value(json, quantity.value());
    } else if (value instanceof Number number) {
      if (number.doubleValue() == (double) number.longValue()) {
        json.writeNumber(number.longValue());
      } else {
        json.writeNumber(number.doubleValue());
      }
    } else if (value instanceof Boolean yes) {
      json.writeBoolean(yes);
    } else if (value instanceof Json document) {
      document.write(json);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : map.entrySet()) {
        member(json, member.getKey().toString(), member.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object entry : list) {
        value(json, entry);
      }
      json.writeEndArray();
    } else {
      json.writeString(value.toString());
    }
  }

  static void member(JsonGenerator json, String key, @Nullable Object value) throws IOException {
    json.writeFieldName(key);
    value(json, value);
  }

  /** An object with these keys and values in turn, in that order. */
  static Json object(@Nullable Object... keysAndValues) {
    return json -> {
      json.writeStartObject();
      for (int i = 0; i < keysAndValues.length; i += 2) {
        member(json, String.valueOf(keysAndValues[i]), keysAndValues[i + 1]);
      }
      json.writeEndObject();
    };
  }
}
