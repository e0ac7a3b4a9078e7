package io.torsio.services.view.selection;

import io.torsio.i18n.Texts;
import io.torsio.selection.axis.Derived;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Load;
import io.torsio.services.input.Draft;
import io.torsio.services.input.InputFields;
import io.torsio.services.request.Ids;
import io.torsio.services.view.FieldView;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The values of an axis or of one of its cases, in one reader's words. */
public record InputWords(
    Map<Field<?>, Object> values,
    List<Derived> workedOut,
    Optional<Load> load,
    Draft draft,
    InputFields fields,
    Texts texts) {
  /**
   * One value.
   *
   * @param origin as it was typed, or where it was derived from
   * @param isName whether it is a label such as the project's, and no part of the calculation
   */
  public record Line(
      String label, String symbol, String origin, String understood, boolean isName) {}

  public List<Line> given() {
    List<Line> lines = new ArrayList<>();

    for (Field<?> field : fields.all()) {
      Object value = values.get(field);
      if (value != null) {
        lines.add(
            new Line(
                FieldView.label(field, texts),
                field.symbol(),
                draft.typed(field).orElse(""),
                FieldView.value(field, value, texts),
                field.group() == Field.Group.LABELS));
      }
    }
    return lines;
  }

  public List<Line> derived() {
    return workedOut.stream()
        .map(
            each ->
                new Line(
                    FieldView.label(each.field(), texts),
                    each.field().symbol(),
                    source(each, texts),
                    texts.notation().figure(each.value()),
                    false))
        .toList();
  }

  /** "Load inertia 40.2 kg·cm²; speed 1500 rpm", without what a motor's table gave. */
  public String derivedInShort() {
    List<Derived> own =
        workedOut.stream().filter(each -> each.source() != Derived.Source.MOTOR).toList();
    String ratio =
        load.flatMap(it -> it.get(Load.INERTIA_RATIO))
            .map(value -> texts.notation().number(value.value(), 3))
            .map(number -> "; " + texts.get("figure.inertiaRatio") + " " + number)
            .orElse("");
    return (inShort(own, texts) + ratio).replaceFirst("^; ", "");
  }

  static String inShort(List<Derived> derived, Texts texts) {
    return derived.stream()
        .map(
            each ->
                FieldView.label(each.field(), texts) + " " + texts.notation().figure(each.value()))
        .collect(Collectors.joining("; "));
  }

  public static String source(Derived derived, Texts texts) {
    return texts.get("result.from." + Ids.of(derived.source()));
  }
}
