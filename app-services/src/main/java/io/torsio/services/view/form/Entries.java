package io.torsio.services.view.form;

import io.torsio.i18n.QuantityReader;
import io.torsio.i18n.Role;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Tolerance;
import io.torsio.selection.axis.Axis;
import io.torsio.selection.axis.Derived;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Mechanism;
import io.torsio.services.calculation.AxisInput;
import io.torsio.services.calculation.AxisReader;
import io.torsio.services.calculation.BareUnits;
import io.torsio.services.input.Draft;
import io.torsio.services.input.FieldReader;
import io.torsio.services.input.InputFields;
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
 * Puts an axis's values into the fields of a form, so that they mean the same when it is sent.
 *
 * @param tab the number of the case that is shown; 0 for what all cases share
 * @param derived for that tab
 */
public record Entries(
    AxisInput input,
    int tab,
    List<Derived> derived,
    List<Finding> faults,
    InputFields fields,
    Texts texts) {
  private static final Pattern PLAIN =
      Pattern.compile("(-?[0-9]+(?:[.,][0-9]+)?)[^0-9/:]*(?:/[^0-9]*|[23])?");

  public EntryView of(Field<?> field) {
    boolean ofCase = tab > 0 && !field.isBuiltIn();
    Draft whole = tab > 0 ? input.draftOf(tab - 1) : input.draft();
    boolean own = (ofCase ? input.cases().get(tab - 1).own() : whole).has(field);
    String caseKey = Axis.keyOf(tab - 1, field.key());
    String fault =
        faults.stream()
            .filter(each -> each.field().equals(field.key()) || each.field().equals(caseKey))
            .map(each -> texts.get(each.message()))
            .collect(Collectors.joining(" "));
    FieldView view = FieldView.of(field, texts);
    String text = textOf(whole, field, !fault.isEmpty());
    String chosen = whole.value(field).map(Object::toString).orElse(text);
    return new EntryView(
        view,
        ofCase ? caseKey : field.key(),
        own ? text : "",
        ofCase
            ? view.choices()
                .getOrDefault(
                    input.draft().value(field).map(Object::toString).orElse(""),
                    textOf(input.draft(), field, false))
            : "",
        options(view, own ? chosen : ""),
        unit(field),
        hasOwnUnit(field, text),
        echo(field, whole, text),
        fault,
        mechanisms(field));
  }

  /** The values that the shown tab has no field for, by their parameters. */
  public Map<String, String> unseen() {
    Map<String, String> values = new LinkedHashMap<>();
    for (int number = 0; number <= input.cases().size(); number++) {
      Draft own = number == 0 ? input.draft() : input.cases().get(number - 1).own();
      Draft whole = number == 0 ? own : input.draftOf(number - 1);
      for (Field<?> field : number == tab ? List.<Field<?>>of() : fields.all()) {
        String name = number == 0 ? field.key() : Axis.keyOf(number - 1, field.key());
        if (own.has(field) && !field.isBuiltIn()) {
          values.put(
              name,
              textOf(whole, field, faults.stream().anyMatch(fault -> fault.field().equals(name))));
        }
      }
    }
    return values;
  }

  /** As it was typed, without the form's own unit. An inertia that is refused is asked for anew. */
  private String textOf(Draft draft, Field<?> field, boolean refused) {
    String typed = draft.typed(field).orElse("");
    if (!(draft.value(field).orElse(null) instanceof Quantity)) {
      return withoutUnit(typed, field);
    }
    FieldReader reader = BareUnits.shownBy(texts).reader(field, fields, texts.language());
    String bare = withoutUnit(typed, field);
    return (refused && field.dimension() == Dimension.INERTIA && AxisReader.isBare(bare))
            || draft.copy().put(reader, bare).value(field).equals(draft.value(field))
        ? bare
        : draft.exactly(field).orElseThrow().replace('.', texts.language().decimalMark());
  }

  private String withoutUnit(String typed, Field<?> field) {
    String number =
        BareUnits.shownBy(texts)
            .of(field)
            .filter(unit -> typed.endsWith(" " + unit))
            .map(unit -> typed.substring(0, typed.length() - unit.length() - 1))
            .orElse(typed);
    return AxisReader.isBare(number) ? number : typed;
  }

  private boolean hasOwnUnit(Field<?> field, String text) {
    try {
      return field.kind() == Field.Kind.QUANTITY
          && !AxisReader.isBare(text)
          && QuantityReader.of(field.key(), field.dimension(), texts.language())
              .as(Role.valueOf(field.reading().name()))
              .hasUnit(text);
    } catch (InvalidInputException unreadable) {
      return false;
    }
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

  private String unit(Field<?> field) {
    return field.equals(Fields.MAX_POSITION_ERROR)
        ? "µm | ″"
        : texts.notation().unit(field.dimension());
  }

  private String echo(Field<?> field, Draft draft, String text) {
    if (draft.has(field)) {
      return draft
          .value(field)
          .filter(value -> value instanceof Quantity quantity && isConverted(text, quantity))
          .map(value -> "= " + FieldView.value(field, value, texts))
          .orElse("");
    }
    return derived.stream()
        .filter(each -> each.field().equals(field))
        .map(each -> texts.notation().figure(each.value()) + " " + InputWords.source(each, texts))
        .findFirst()
        .orElse("");
  }

  /** Whether the number that is shown is not the one that was typed. */
  private boolean isConverted(String typed, Quantity value) {
    Matcher plain = PLAIN.matcher(typed.strip());
    return !plain.matches()
        || !Tolerance.equal(
            Double.parseDouble(plain.group(1).replace(',', '.')), texts.notation().convert(value));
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
