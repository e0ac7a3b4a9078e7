package io.torsio.services.view.selection;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Quantity;
import io.torsio.selection.Assessment;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Derived;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.calculation.ApplicationJson;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.input.InputFields;
import io.torsio.services.view.FindingView;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One way in which the axis runs, as it was understood. */
public record CaseView(
    @JsonProperty("case") String name,
    Map<String, Object> application,
    List<SelectionView.DerivedView> derived,
    @Nullable DriveView drive,
    @Nullable LoadView load,
    List<FindingView> assumptions,
    List<FindingView> warnings,
    @JsonIgnore InputWords input) {
  /** One for each case of the subject. Its words leave out what is derived in all of them. */
  static List<CaseView> of(
      Calculation calculation, List<Derived> common, InputFields fields, Texts texts) {
    List<CaseView> views = new ArrayList<>();
    for (Assessment each : calculation.subject().cases()) {
      Application run = each.application();
      Map<Field<?>, Object> own = new HashMap<>(run.given());
      own.keySet().removeAll(calculation.subject().axis().shared().keySet());
      own.remove(Fields.CASE);
      List<Derived> ownDerived = new ArrayList<>(run.derived());
      ownDerived.removeAll(common);
      views.add(
          new CaseView(
              each.caseName(),
              ApplicationJson.given(run.given(), fields, Quantity::value),
              SelectionView.DerivedView.of(run.derived()),
              DriveView.of(run, texts),
              run.load().map(load -> LoadView.of(load, calculation.input(), texts)).orElse(null),
              FindingView.of(each.assumptions(), texts),
              FindingView.of(calculation.warningsOf(each), texts),
              new InputWords(
                  own,
                  ownDerived,
                  run.load(),
                  calculation.input().draftOf(views.size()),
                  fields,
                  texts)));
    }
    return views;
  }
}
