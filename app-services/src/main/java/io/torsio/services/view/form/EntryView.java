package io.torsio.services.view.form;

import io.torsio.selection.axis.Fields;
import io.torsio.services.view.FieldView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One field of the form.
 *
 * @param name of its parameter, which names the case if it is one case's
 * @param inherited what holds while it is empty, since it is given for all cases
 * @param options empty for a field that is typed
 * @param unit of a bare number
 * @param hasOwnUnit whether the value has one, beside which that of a bare number would mislead
 * @param echo what a quantity was converted to or derived as
 * @param fault empty if it has none
 * @param mechanisms those that it is shown for, parted by spaces; null if it is always shown
 */
public record EntryView(
    FieldView field,
    String name,
    String value,
    String inherited,
    List<FormView.Option> options,
    String unit,
    boolean hasOwnUnit,
    String echo,
    String fault,
    @Nullable String mechanisms) {
  /** Whether it takes a motor's type number. */
  public boolean completes() {
    return field.kind() == FieldView.Kind.TEXT && field.key().equals(Fields.MOTOR.key());
  }
}
