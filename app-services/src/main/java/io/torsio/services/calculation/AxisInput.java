package io.torsio.services.calculation;

import com.google.inject.Provider;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.selection.Assessment;
import io.torsio.selection.Selection;
import io.torsio.selection.Verdict;
import io.torsio.selection.axis.Load;
import io.torsio.services.Torsio;
import io.torsio.services.input.Draft;
import io.torsio.services.spi.Choice;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A draft and the couplings to try on it. A fault of a value from a file is named by its place
 * there. Not thread-safe.
 *
 * @param remarks warnings that reading gave
 * @param places the file and key of each field that came from one
 * @param curve of the recording, if it is known
 */
public record AxisInput(
    Provider<Torsio> torsio,
    Draft draft,
    Choice choice,
    List<Finding> remarks,
    Map<String, String> places,
    @Nullable TorqueCurve curve) {
  /** Ranks the couplings of the chosen families. */
  public Calculation select() {
    Selection selection = located(() -> torsio.get().select(draft, families(), choice.ranking()));
    return new Calculation(this, selection, selection.best());
  }

  /** Checks the named coupling alone. */
  public Calculation check() {
    Selection selection = located(() -> torsio.get().check(choice.code(), draft));
    return new Calculation(this, selection, selection.best());
  }

  /**
   * Ranks the chosen families and the named coupling's, and is about that coupling or else the
   * best.
   */
  public Calculation compare() {
    if (choice.code().isBlank()) {
      return select();
    }
    Coupling named = check().subject().coupling();
    List<String> compared =
        new ArrayList<>(
            choice.isOpen()
                ? torsio.get().catalog().families().stream().map(Family::code).toList()
                : families());
    compared.add(named.family().code());
    Selection selection = located(() -> torsio.get().select(draft, compared, choice.ranking()));
    Assessment subject =
        selection.candidates().stream()
            .filter(each -> each.coupling().equals(named))
            .findFirst()
            .orElseThrow();
    // The code's bores are now the draft's shafts.
    Choice kept =
        new Choice(named.designation(), choice.families(), choice.makers(), choice.ranking());
    return new Calculation(
        new AxisInput(torsio, draft, kept, remarks, places, curve), selection, subject);
  }

  /**
   * Where no family was chosen and none of the usual ones has a suitable coupling: another that is
   * suitable.
   */
  public Optional<Assessment> elsewhere(Assessment best) {
    return best.verdict() != Verdict.SUITABLE && choice.isOpen() && choice.code().isBlank()
        ? torsio.get().recommendedOfAll(best.application(), choice.ranking())
        : Optional.empty();
  }

  public Load load() {
    return located(draft::load);
  }

  /** The same choice for another draft. */
  public AxisInput with(Draft other, List<Finding> itsRemarks) {
    return new AxisInput(torsio, other, choice, itsRemarks, places, curve);
  }

  /** For a draft that is only part of an application. */
  public void refuseFaults() {
    InvalidInputException.throwIfAny(draft.faultsSoFar().stream().map(this::locate).toList());
  }

  public Finding locate(Finding finding) {
    return new Finding(places.getOrDefault(finding.field(), finding.field()), finding.message());
  }

  /** An unknown maker is one more fault of the draft. */
  private List<String> families() {
    try {
      return torsio.get().familiesOf(choice);
    } catch (InvalidInputException e) {
      draft.refuse(e.faults());
      return choice.families();
    }
  }

  private <T> T located(Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(e.faults().stream().map(this::locate).toList());
    }
  }
}
