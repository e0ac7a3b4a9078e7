package io.torsio.services.calculation;

import io.torsio.message.Finding;
import io.torsio.message.Message;
import io.torsio.selection.Ranking;
import io.torsio.services.input.Draft;
import io.torsio.services.request.Shortlist;
import io.torsio.services.spi.KeptResult;
import io.torsio.services.spi.Trace;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What was read of a request, with its faults. Immutable: the draft is handed out as a copy.
 *
 * @param draft what all cases share
 * @param cases none for an axis that runs in one way
 * @param remarks warnings that reading gave
 * @param places the file and key of each field that came from one
 * @param bareInertias for each key that a form sent as a bare number, what to ask if it is far too
 *     small
 * @param curve of the recording, if it is known
 * @param earlier the result that a sheet has kept, if one was read
 */
public record AxisInput(
    Draft draft,
    List<CaseDraft> cases,
    Shortlist shortlist,
    Ranking ranking,
    List<Finding> remarks,
    Map<String, String> places,
    Map<String, Message> bareInertias,
    @Nullable TorqueCurve curve,
    @Nullable KeptResult earlier) {
  @Override
  public Draft draft() {
    return draft.copy();
  }

  public AxisInput with(Draft other, List<Finding> itsRemarks) {
    return with(other, cases, itsRemarks);
  }

  public AxisInput with(Draft shared, List<CaseDraft> itsCases, List<Finding> itsRemarks) {
    return new AxisInput(
        shared, itsCases, shortlist, ranking, itsRemarks, places, bareInertias, curve, earlier);
  }

  /** All that was typed for the case at that index, or for the axis if it has no cases. */
  public Draft draftOf(int index) {
    return cases.isEmpty() ? draft() : draft.under(cases.get(index).own());
  }

  /** All that was typed for each case, or for the axis if it has none. */
  public List<Draft> drafts() {
    return IntStream.range(0, Math.max(1, cases.size())).mapToObj(this::draftOf).toList();
  }

  /** Makes any cases a fault, so that a use case that cannot handle them does not drop them. */
  public AxisInput withoutCases() {
    return cases.isEmpty()
        ? this
        : with(
            draft().refuse(List.of(Finding.of(CaseReader.KEY, "case.not-here"))),
            List.of(),
            remarks);
  }

  AxisInput with(Trace trace) {
    return new AxisInput(
        draft().recording(trace.recording()),
        cases,
        shortlist,
        ranking,
        Stream.concat(remarks.stream(), trace.remarks().stream()).toList(),
        places,
        bareInertias,
        TorqueCurve.of(trace),
        earlier);
  }

  AxisInput about(String code) {
    return new AxisInput(
        draft,
        cases,
        shortlist.about(code),
        ranking,
        remarks,
        places,
        bareInertias,
        curve,
        earlier);
  }

  /** Returns the faults of the values that were given. A missing value does not count yet. */
  public List<Finding> faults() {
    return draft.faultsSoFar().stream().map(this::locate).toList();
  }

  /** A finding about a value from a file is named by its place there. */
  public Finding locate(Finding finding) {
    return new Finding(places.getOrDefault(finding.field(), finding.field()), finding.message());
  }
}
