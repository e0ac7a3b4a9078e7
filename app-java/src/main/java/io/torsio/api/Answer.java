package io.torsio.api;

import io.torsio.documents.drawing.Drawings;
import io.torsio.files.json.Json;
import io.torsio.i18n.Texts;
import io.torsio.message.InvalidInputException;
import io.torsio.services.request.Detail;
import io.torsio.services.view.check.CandidateView;
import io.torsio.services.view.selection.AssumptionsView;
import io.torsio.services.view.selection.SelectionView;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an axis comes to, in the language that was asked for. Only a suitable coupling has an order
 * code, parts and a STEP file. The texts may hold what the customer typed, so escape them in a
 * page. Not thread-safe.
 *
 * @since 1.2.0
 */
public final class Answer {
  private final Enquiry enquiry;
  private final List<Fault> faults = new ArrayList<>();

  /** Null where the input has faults. */
  private @Nullable SelectionView view;

  /** One line of the order. */
  public record Part(String code, int quantity, String description) {}

  /**
   * One check of the coupling.
   *
   * @param status {@code pass}, {@code fail}, {@code unconfirmed} or {@code skipped}
   * @param owner whose rule it is, in words
   */
  public record Check(String id, String status, String owner, String message) {}

  /**
   * What is wrong with the input, and how to mend it.
   *
   * @param field the key of the value
   */
  public record Fault(String field, String message) {}

  Answer(Enquiry enquiry) {
    this.enquiry = enquiry;
    try {
      view = enquiry.select(Detail.AT_A_GLANCE, enquiry.words());
    } catch (InvalidInputException e) {
      e.faults()
          .forEach(
              fault -> faults.add(new Fault(fault.field(), enquiry.words().get(fault.message()))));
    }
  }

  /** Every fault of the input; none if it could be read. */
  public List<Fault> faults() {
    return List.copyOf(faults);
  }

  /** The suitable coupling, such as {@code GSP 20}. Where one is fitted, it is that one or none. */
  public Optional<String> coupling() {
    return suitable().map(CandidateView::coupling);
  }

  /**
   * Its code with the bores, such as {@code GSP 20 F19 F12}. Also empty if the code needs a shaft
   * that is not known.
   */
  public Optional<String> orderCode() {
    return suitable().map(CandidateView::orderCode);
  }

  /** What to order. */
  public List<Part> parts() {
    return suitable().stream()
        .flatMap(best -> best.parts().stream())
        .map(part -> new Part(part.code(), part.quantity(), part.description()))
        .toList();
  }

  /**
   * Those of the suitable coupling, or else of the fitted or nearest one. A skipped check is not
   * covered by the verdict.
   */
  public List<Check> checks() {
    return view == null
        ? List.of()
        : view.subject().checks().stream()
            .map(check -> new Check(check.id(), check.status(), check.whoseRule(), check.message()))
            .toList();
  }

  /**
   * What the customer must be told with the answer: why no coupling suits and what would help, the
   * torque limit to set in the drive, the warnings and the assumptions.
   */
  public List<String> notes() {
    if (view == null) {
      return List.of();
    }
    CandidateView subject = view.subject();
    Texts texts = enquiry.words();
    List<String> notes = new ArrayList<>();
    if (view.fitted() != null) {
      notes.add(view.fitted().message());
    } else if (!subject.suitable()) {
      notes.add(
          texts.get("sheet." + subject.verdict(), subject.coupling())
              + ". "
              + String.join(" ", subject.words().objections()));
    }
    String changes = view.words().changes();
    notes.add(
        changes.isEmpty()
            ? ""
            : texts.get("result.would-need") + ": " + changes + ". " + view.words().staysOpen());
    notes.add(view.ask() == null ? "" : view.ask().message());
    notes.add(view.otherwise() == null ? "" : view.otherwise().message());
    notes.add(view.elsewhere() == null ? "" : view.elsewhere().message());
    if (subject.suitable()) {
      notes.add(subject.words().lacksShafts() ? texts.get("result.no-code") : "");
      notes.addAll(List.of(subject.words().torqueLimit(), subject.words().toConfirm()));
    }
    notes.add(subject.words().whoseMethod());
    AssumptionsView assumed = view.words().assumptions();
    Stream.of(view.warnings(), assumed.decisive(), assumed.others())
        .flatMap(List::stream)
        .forEach(finding -> notes.add(finding.message()));
    return notes.stream().map(String::strip).filter(note -> !note.isEmpty()).distinct().toList();
  }

  /**
   * What {@code torsio select --format json} prints. For bad input it is an object with the faults
   * under {@code errors}.
   */
  public String json() {
    Object whole =
        view == null ? Map.of("errors", faults) : enquiry.select(Detail.FULL, enquiry.texts());
    return new String(Json.indented(whole), StandardCharsets.UTF_8);
  }

  /** The calculation sheet, which also says why a coupling is not suitable. Empty for bad input. */
  public Optional<byte[]> pdf() {
    return view == null ? Optional.empty() : Optional.of(enquiry.pdf());
  }

  /**
   * The suitable coupling as a STEP file, if both shafts are known and its catalogue prints all
   * dimensions.
   */
  public Optional<String> step() {
    return suitable()
        .flatMap(best -> Drawings.step(best.words().outline(), "coupling.step", enquiry.texts()));
  }

  private Optional<CandidateView> suitable() {
    return Optional.ofNullable(view).map(SelectionView::subject).filter(CandidateView::suitable);
  }
}
