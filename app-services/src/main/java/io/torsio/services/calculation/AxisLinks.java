package io.torsio.services.calculation;

import com.google.inject.Provider;
import io.torsio.i18n.Language;
import io.torsio.selection.Ranking;
import io.torsio.selection.axis.Axis;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.MotorFigures;
import io.torsio.services.input.Draft;
import io.torsio.services.input.FieldReader;
import io.torsio.services.input.InputFields;
import io.torsio.services.input.MotorLookup;
import io.torsio.services.request.Ids;
import io.torsio.services.request.Shortlist;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Writes an axis as the parameters of a link, which mean the same in every language. Thread-safe.
 */
public final class AxisLinks {
  private final InputFields fields;
  private final Provider<MotorLookup> motors;

  @Inject
  AxisLinks(InputFields fields, Provider<MotorLookup> motors) {
    this.fields = fields;
    this.motors = motors;
  }

  /** Returns the link parameters for an axis that was read, including its shortlist. */
  public Map<String, String> of(AxisInput input) {
    Map<String, String> link = of(input.drafts(), !input.cases().isEmpty());
    link.putAll(of(input.shortlist()));
    return link;
  }

  /** Returns the parameters for the cases' complete drafts. A value that all share stands once. */
  public Map<String, String> of(List<Draft> cases, boolean hasCases) {
    Map<String, String> link = new LinkedHashMap<>();
    for (Field<?> field : fields.all()) {
      if (cases.stream().noneMatch(draft -> draft.has(field))) {
        continue;
      }
      List<Optional<String>> texts = cases.stream().map(draft -> textOf(draft, field)).toList();
      boolean own =
          hasCases
              && !field.isBuiltIn()
              && (field.equals(Fields.CASE) || Set.copyOf(texts).size() > 1);
      for (int at = 0; at < texts.size(); at++) {
        String key = own ? Axis.keyOf(at, field.key()) : field.key();
        texts.get(at).ifPresent(text -> link.putIfAbsent(key, text));
      }
    }
    for (int at = 0; hasCases && at < cases.size(); at++) {
      link.putIfAbsent(Axis.keyOf(at, Fields.CASE.key()), Integer.toString(at + 1));
    }
    link.putAll(motorOf(cases.get(0)));
    return link;
  }

  public static Map<String, String> of(Shortlist shortlist) {
    Map<String, String> link = new LinkedHashMap<>();
    link.put("code", shortlist.code());
    link.put("maker", String.join(",", shortlist.makers()));
    link.put("family", String.join(",", shortlist.families()));
    link.put("rank", Objects.toString(shortlist.rank(), "").replace(Ids.of(Ranking.INERTIA), ""));
    link.values().removeIf(String::isEmpty);
    return link;
  }

  public Optional<String> textOf(Draft draft, Field<?> field) {
    return draft.spelled(fields.reader(field, Language.ENGLISH));
  }

  /** The motor's figures, unless Torsio's own table has the same. */
  public Map<String, String> motorOf(Draft draft) {
    MotorFigures figures = draft.motor().orElse(null);
    if (figures == null || draft.copy().motors(motors.get()).motor().equals(Optional.of(figures))) {
      return Map.of();
    }
    Map<String, String> link =
        new LinkedHashMap<>(Map.of(KeptMotor.TYPE, draft.typed(Fields.MOTOR).orElseThrow()));
    KeptMotor.entriesOf(figures).forEach((key, value) -> link.put(key, FieldReader.asText(value)));
    return link;
  }
}
