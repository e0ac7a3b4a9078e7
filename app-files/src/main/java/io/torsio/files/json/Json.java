package io.torsio.files.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Writes records, maps and lists as JSON in UTF-8. A whole number has no decimals. Thread-safe. */
public final class Json {
  /** How deeply input may nest. An application has only its cases below it. */
  static final int DEEPEST = 16;

  static final JsonMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                  .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                  .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
                  .build())
          .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
          .addModule(
              new SimpleModule()
                  .addSerializer(Double.class, new Numbers())
                  .addSerializer(double.class, new Numbers())
                  .addSerializer(Literal.class, new Numbers())
                  .addDeserializer(JsonNode.class, new FlatObject.NotingRepeatedKeys()))
          .build();

  private Json() {}

  /** Returns the value as JSON on one line, without a line end. */
  public static byte[] compact(Object value) {
    return bytes(MAPPER.writer(), value);
  }

  /** Returns indented JSON that ends with a line feed, and is the same on every system. */
  public static byte[] indented(Object value) {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator("");
    byte[] json =
        bytes(
            MAPPER.writer(
                new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter)),
            value);
    byte[] line = Arrays.copyOf(json, json.length + 1);
    line[json.length] = '\n';
    return line;
  }

  /** For values that follow each other with nothing between them. The stream is left open. */
  public static JsonGenerator stream(OutputStream out) throws IOException {
    return MAPPER.createGenerator(out).setRootValueSeparator(null);
  }

  private static byte[] bytes(ObjectWriter writer, Object value) {
    try {
      return writer.writeValueAsBytes(value);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("This is no view record: " + value.getClass(), e);
    }
  }

  private static final class Numbers extends JsonSerializer<Number> {
    @Override
    public void serialize(Number number, JsonGenerator json, SerializerProvider provider)
        throws IOException {
      if (number instanceof Literal) {
        json.writeNumber(number.toString());
      } else if (number.doubleValue() == (double) number.longValue()) {
        json.writeNumber(number.longValue());
      } else {
        json.writeNumber(number.doubleValue());
      }
    }
  }
}
