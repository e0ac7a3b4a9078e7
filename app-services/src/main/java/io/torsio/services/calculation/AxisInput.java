package io.torsio.services.calculation;

import io.torsio.message.Finding;
import io.torsio.selection.Ranking;
import io.torsio.selection.axis.Field;
import io.torsio.services.input.Draft;
import io.torsio.services.request.Shortlist;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What was read of a request, with its faults. Immutable: the draft is handed out as a copy.
 *
 * @param remarks warnings that reading gave
 * @param places the file and key of each field that came from one
 * @param bareInertias those that a form sent as bare numbers in its own unit, as they were typed
 * @param curve of the recording, if it is known
 */
public record AxisInput(
    Draft draft,
    Shortlist shortlist,
    Ranking ranking,
    List<Finding> remarks,
    Map<String, String> places,
    Map<Field<?>, String> bareInertias,
    @Nullable TorqueCurve curve) {
  @Override
  public Draft draft() {
    return draft.copy();
  }

  /** The same shortlist for another draft. */
  public AxisInput with(Draft other, List<Finding> itsRemarks) {
    return new AxisInput(other, shortlist, ranking, itsRemarks, places, bareInertias, curve);
  }

  AxisInput about(String code) {
    return new AxisInput(
        draft, shortlist.about(code), ranking, remarks, places, bareInertias, curve);
  }

  /** Those of the values that are there. What an application would still lack is none of them. */
  public List<Finding> faults() {
    return draft.faultsSoFar().stream().map(this::locate).toList();
  }

  /** A finding about a value from a file is named by its place there. */
  public Finding locate(Finding finding) {
    return new Finding(places.getOrDefault(finding.field(), finding.field()), finding.message());
  }
}
