package io.torsio.services.view;

import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Quantity;
import io.torsio.selection.axis.Derived;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Mechanism;
import io.torsio.services.input.Draft;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One field of the form.
 *
 * @param options empty for a field that is typed
 * @param unit of a bare number
 * @param hasOwnUnit whether the value was typed with one, beside which that of a bare number would
 *     mislead
 * @param echo what a quantity was understood or derived as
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
  /** The value is the draft's as typed, unless the reader's language needs it written otherwise. */
  public static EntryView of(
      Field<?> field,
      Draft draft,
      String value,
      List<Derived> derived,
      List<Finding> faults,
      Texts texts) {
    FieldView view = FieldView.of(field, texts);
    String fault =
        faults.stream()
            .filter(each -> each.field().equals(field.key()))
            .map(each -> texts.get(each.message()))
            .collect(Collectors.joining(" "));
    return new EntryView(
        view,
        value,
        options(view, draft.value(field).map(Object::toString).orElse(value)),
        unit(field, texts),
        draft.value(field).isPresent()
            && !draft.typed(field).orElse("").matches("[-+±Ø0-9.,eE' ]*"),
        echo(field, draft, derived, texts),
        fault,
        mechanisms(field));
  }

  /** Whether it takes a motor's type number. */
  public boolean completes() {
    return field.kind() == FieldView.Kind.TEXT && field.key().equals(Fields.MOTOR.key());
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
    if (field.dimension() == Dimension.SPEED) {
      return texts.notation().unit(Dimension.SPEED);
    }
    return field.equals(Fields.MAX_POSITION_ERROR) ? "µm | ″" : field.dimension().unit();
  }

  private static String echo(Field<?> field, Draft draft, List<Derived> derived, Texts texts) {
    if (draft.has(field)) {
      return draft
          .value(field)
          .filter(Quantity.class::isInstance)
          .map(value -> "= " + FieldView.value(field, value, texts))
          .orElse("");
    }
    return derived.stream()
        .filter(each -> each.field().equals(field))
        .map(
            each ->
                texts.notation().quantity(each.value(), 4) + " " + InputWords.source(each, texts))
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
