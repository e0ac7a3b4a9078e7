package io.torsio.services.view.form;

import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Tolerance;
import io.torsio.selection.axis.Derived;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Mechanism;
import io.torsio.services.calculation.AxisReader;
import io.torsio.services.input.Draft;
import io.torsio.services.view.FieldView;
import io.torsio.services.view.selection.InputWords;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One field of the form.
 *
 * @param options empty for a field that is typed
 * @param unit of a bare number
 * @param hasOwnUnit whether the value was typed with one, beside which that of a bare number would
 *     mislead
 * @param echo what a quantity was converted to or derived as
 * @param fault empty if it has none
 * @param mechanisms those that it is shown for, parted by spaces; null if it is always shown
 */
public record EntryView(
    FieldView field,
    String value,
    List<FormView.Option> options,
    String unit,
    boolean hasOwnUnit,
    String echo,
    String fault,
    @Nullable String mechanisms) {
  /** What datasheets use, and so the form. */
  public static final String INERTIA_UNIT = "kg·cm²";

  private static final Pattern PLAIN =
      Pattern.compile("(-?[0-9]+(?:[.,][0-9]+)?)[^0-9/:]*(?:/[^0-9]*|[23])?");

  /** The value is the draft's as typed, unless the reader's language needs it written otherwise. */
  public static EntryView of(
      Field<?> field,
      Draft draft,
      String typed,
      List<Derived> derived,
      List<Finding> faults,
      Texts texts) {
    FieldView view = FieldView.of(field, texts);
    String fault =
        faults.stream()
            .filter(each -> each.field().equals(field.key()))
            .map(each -> texts.get(each.message()))
            .collect(Collectors.joining(" "));
    String value =
        field.dimension() == Dimension.INERTIA ? inertia(typed, !fault.isEmpty()) : typed;
    return new EntryView(
        view,
        value,
        options(view, draft.value(field).map(Object::toString).orElse(value)),
        unit(field, texts),
        draft.value(field).isPresent()
            && !AxisReader.isBare(
                field.dimension() == Dimension.INERTIA ? value : draft.typed(field).orElse("")),
        echo(field, draft, derived, texts),
        fault,
        mechanisms(field));
  }

  /** Whether it takes a motor's type number. */
  public boolean completes() {
    return field.kind() == FieldView.Kind.TEXT && field.key().equals(Fields.MOTOR.key());
  }

  /**
   * A bare one is from a link in kg·m², and must mean the same when the form is sent. One that is
   * refused is asked for anew.
   */
  private static String inertia(String typed, boolean refused) {
    if (refused) {
      return typed.replaceFirst(" " + INERTIA_UNIT + "$", "");
    }
    return typed.isEmpty() || !AxisReader.isBare(typed)
        ? typed
        : typed + " " + Dimension.INERTIA.unit();
  }

  /** Whether the number that is shown is not the one that was typed. */
  private static boolean isConverted(String typed, Quantity value, Texts texts) {
    Matcher plain = PLAIN.matcher(typed.strip());
    return !plain.matches()
        || !Tolerance.equal(
            Double.parseDouble(plain.group(1).replace(',', '.')), texts.notation().convert(value));
  }

  /** A choice that was not understood stays in the list, beside its fault. */
  private static List<FormView.Option> options(FieldView field, String chosen) {
    Map<String, String> choices = new LinkedHashMap<>(field.choices());
    if (!choices.isEmpty() && !chosen.isEmpty()) {
      choices.putIfAbsent(chosen, chosen);
    }
    return choices.entrySet().stream()
        .map(
            each ->
                new FormView.Option(each.getKey(), each.getValue(), each.getKey().equals(chosen)))
        .toList();
  }

  private static String unit(Field<?> field, Texts texts) {
    if (field.dimension() == Dimension.INERTIA) {
      return INERTIA_UNIT;
    }
    if (field.dimension() == Dimension.SPEED) {
      return texts.notation().unit(Dimension.SPEED);
    }
    return field.equals(Fields.MAX_POSITION_ERROR) ? "µm | ″" : field.dimension().unit();
  }

  private static String echo(Field<?> field, Draft draft, List<Derived> derived, Texts texts) {
    if (draft.has(field)) {
      return draft
          .value(field)
          .filter(
              value ->
                  value instanceof Quantity quantity
                      && isConverted(draft.typed(field).orElse(""), quantity, texts))
          .map(value -> "= " + FieldView.value(field, value, texts))
          .orElse("");
    }
    return derived.stream()
        .filter(each -> each.field().equals(field))
        .map(each -> texts.notation().figure(each.value()) + " " + InputWords.source(each, texts))
        .findFirst()
        .orElse("");
  }

  private static @Nullable String mechanisms(Field<?> field) {
    if (field.group() != Field.Group.MECHANISM || field.equals(Fields.MECHANISM)) {
      return null;
    }
    return Arrays.stream(Mechanism.values())
        .filter(mechanism -> mechanism.takes(field))
        .map(Mechanism::toString)
        .collect(Collectors.joining(" "));
  }
}
