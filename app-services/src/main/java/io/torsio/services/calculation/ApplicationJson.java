package io.torsio.services.calculation;

import com.google.common.collect.Maps;
import io.torsio.files.InputFile;
import io.torsio.files.json.FlatObject;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Quantity;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Axis;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.Draft;
import io.torsio.services.input.InputFields;
import io.torsio.services.request.AxisRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * An application file: one JSON object, with numbers, or strings that may carry a unit. Its cases
 * are a list of such objects.
 */
public final class ApplicationJson {
  public static final int LARGEST_BYTES = AxisRequest.LARGEST_JSON_KIB * 1024;

  private ApplicationJson() {}

  /**
   * A file's keys and values, in its order.
   *
   * @throws InvalidInputException under the source's name, if it is no JSON object
   */
  public static List<FlatObject.Member> members(InputFile source, byte[] file) {
    if (file.length > LARGEST_BYTES) {
      throw InvalidInputException.Kind.TOO_LARGE.of(
          source.name(), "json.too-large", AxisRequest.LARGEST_JSON_KIB);
    }
    StringBuilder text = new StringBuilder(file.length);
    char[] part = new char[256];
    try (Reader reader = source.decode(new ByteArrayInputStream(file))) {
      for (int count = reader.read(part); count >= 0; count = reader.read(part)) {
        text.append(part, 0, count);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    FlatObject object = FlatObject.parse(text.toString());
    if (object.fault() != null) {
      throw new InvalidInputException(
          InvalidInputException.Kind.UNREADABLE,
          List.of(new Finding(source.name(), object.fault())));
    }
    return object.members();
  }

  /** Faults of single fields go to the draft. Returns each field's key as the file spells it. */
  static Map<String, String> put(List<FlatObject.Member> members, Draft draft) {
    Map<String, String> keys = new HashMap<>();
    for (FlatObject.Member member : members) {
      Field<?> field = draft.field(member.key()).orElse(null);
      if (field == null) {
        keys.put(member.key(), member.key());
      } else if (keys.put(field.key(), member.key()) != null) {
        draft.refuse(List.of(Finding.of(field.key(), "input.repeated")));
      } else if (member.value() instanceof FlatObject.Nested ids
          && field.equals(Fields.CONFIRMED_CHECKS)) {
        String listed = ids.json().replaceAll("^\\[|]$|\"", "");
        if (!listed.isEmpty()) {
          draft.put(field, listed);
        }
      } else if (member.value() instanceof FlatObject.Nested) {
        draft.refuse(List.of(Finding.of(field.key(), "input.not-a-value")));
      } else if (!member.value().equals("")) {
        draft.put(field, member.value());
      }
    }
    return keys;
  }

  /** What was given, with each case's own values under {@code cases}. */
  public static Map<String, Object> given(
      Axis axis, InputFields fields, Function<Quantity, Object> written) {
    Map<Field<?>, Object> shared = axis.shared();
    Map<String, Object> given = given(shared, fields, written);
    if (axis.hasCases()) {
      List<Map<String, Object>> cases = new ArrayList<>();
      for (Application each : axis.cases()) {
        Map<String, Object> own =
            new LinkedHashMap<>(Map.of(Fields.CASE.key(), each.get(Fields.CASE).orElseThrow()));
        own.putAll(
            given(
                Maps.filterKeys(each.given(), field -> !shared.containsKey(field)),
                fields,
                written));
        cases.add(own);
      }
      given.put(CaseReader.KEY, cases);
    }
    return given;
  }

  /** Returns the values by key, in the order of the fields. The function writes quantities. */
  public static Map<String, Object> given(
      Map<Field<?>, Object> values, InputFields fields, Function<Quantity, Object> written) {
    Map<String, Object> given = new LinkedHashMap<>();
    for (Field<?> field : fields.all()) {
      Object value = values.get(field);
      if (value instanceof Quantity quantity) {
        given.put(field.key(), written.apply(quantity));
      } else if (value != null) {
        given.put(field.key(), value instanceof Boolean ? value : value.toString());
      }
    }
    return given;
  }
}
