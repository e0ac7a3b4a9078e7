package io.torsio.services.view;

import io.torsio.i18n.Texts;
import io.torsio.quantity.Quantity;
import io.torsio.selection.axis.Axis;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Range;
import io.torsio.services.input.InputFields;
import io.torsio.services.request.Ids;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An input field, for help, forms and schemas.
 *
 * @param group the id of its heading
 * @param unit of a bare number; empty for a field that has none
 * @param choices each one's name by its id
 */
public record FieldView(
    String key,
    String group,
    Kind kind,
    String label,
    String symbol,
    String unit,
    String hint,
    Map<String, String> choices,
    Bounds bounds) {
  /** The keys of what a maker has confirmed, which holds for one coupling only. */
  public static final List<String> REPLY =
      Fields.all().stream()
          .filter(field -> field.group() == Field.Group.CONFIRMED)
          .map(Field::key)
          .toList();

  /** The most cases that one axis may have. */
  public static final int MOST_CASES = Axis.MOST_CASES;

  /** The sort of value that it takes. */
  public enum Kind {
    QUANTITY,
    CHOICE,
    YES_NO,
    TEXT
  }

  /** The values that a quantity may have; either end may be infinite. */
  public record Bounds(double min, boolean minIncluded, double max) {}

  public static FieldView of(Field<?> field, Texts texts) {
    Map<String, String> choices = new LinkedHashMap<>();
    field.choices().forEach(choice -> choices.put(choice.toString(), value(field, choice, texts)));
    Range range = field.range();
    return new FieldView(
        field.key(),
        Ids.of(field.group()),
        Kind.valueOf(field.kind().name()),
        label(field, texts),
        field.symbol(),
        field.dimension().unit(),
        texts.find("hint." + field.key()).orElse(""),
        choices,
        new Bounds(range.min(), range.minIncluded(), range.max()));
  }

  public static String label(Field<?> field, Texts texts) {
    return texts.find(field.label().key()).orElse(field.key());
  }

  /** Returns the field's flag, such as {@code --peak-torque} for {@code peakTorque}. */
  public String flag() {
    return InputFields.flag(key);
  }

  /** A field's value as it was understood. */
  public static String value(Field<?> field, Object value, Texts texts) {
    if (value instanceof Quantity quantity) {
      return texts.notation().stated(quantity);
    }
    String key =
        field.kind() == Field.Kind.YES_NO
            ? "choice." + value
            : "choice." + field.key() + "." + value;
    return field.kind() == Field.Kind.TEXT
        ? value.toString()
        : texts.find(key).orElse(value.toString());
  }
}
