package io.torsio.documents.json;

import io.torsio.documents.file.DecodingReader;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.services.input.Draft;
import io.torsio.services.input.InputFields;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An application file: one flat JSON object, with numbers, or strings that may carry a unit. */
public final class ApplicationJson {
  /** The largest application, in KiB. */
  public static final int LARGEST_KIB = 256;

  private ApplicationJson() {}

  /**
   * Puts a file's fields into a draft. Faults of single fields go to the draft.
   *
   * @throws InvalidInputException under the source's name, if it is no JSON object
   */
  public static void read(String source, byte[] file, Draft draft) {
    put(members(source, file), draft);
  }

  /**
   * A file's keys and values, in its order.
   *
   * @throws InvalidInputException under the source's name, if it is no JSON object
   */
  public static List<FlatObject.Member> members(String source, byte[] file) {
    if (file.length > LARGEST_KIB * 1024) {
      throw InvalidInputException.of(source, "json.too-large", LARGEST_KIB);
    }
    StringWriter text = new StringWriter();
    try (Reader reader = DecodingReader.of(new ByteArrayInputStream(file))) {
      reader.transferTo(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    FlatObject object = FlatObject.parse(text.toString());
    if (object.fault() != null) {
      throw new InvalidInputException(List.of(new Finding(source, object.fault())));
    }
    return object.members();
  }

  /** Faults of single fields go to the draft. */
  public static void put(List<FlatObject.Member> members, Draft draft) {
    Set<Field<?>> seen = new HashSet<>();
    for (FlatObject.Member member : members) {
      Field<?> field = draft.field(member.key()).orElse(null);
      if (field == null) {
        continue;
      }
      if (!seen.add(field)) {
        draft.refuse(List.of(Finding.of(field.key(), "input.repeated")));
      } else if (member.value() instanceof FlatObject.Nested) {
        draft.refuse(List.of(Finding.of(field.key(), "input.not-a-value")));
      } else if (!member.value().equals("")) {
        draft.put(field, member.value());
      }
    }
  }

  /** What was given, as understood. It reads back as the same application. */
  public static Map<String, Object> given(Application application, InputFields fields) {
    Map<String, Object> given = new LinkedHashMap<>();
    Map<Field<?>, Object> values = application.given();
    for (Field<?> field : fields.all()) {
      Object value = values.get(field);
      if (value != null) {
        given.put(field.key(), value);
      }
    }
    return given;
  }
}
