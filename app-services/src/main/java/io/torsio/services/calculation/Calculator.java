package io.torsio.services.calculation;

import com.google.inject.Provider;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.codes.OrderCode;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Inertia;
import io.torsio.quantity.Length;
import io.torsio.selection.Assessment;
import io.torsio.selection.Ranking;
import io.torsio.selection.Selection;
import io.torsio.selection.Selector;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Load;
import io.torsio.services.Torsio;
import io.torsio.services.input.Draft;
import io.torsio.services.request.Shortlist;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Calculates what was read, for every use case. Bad input is refused with every fault, each named
 * by its place. Thread-safe.
 */
public final class Calculator {
  private static final Inertia LARGEST_SLIP = new Inertia(1e-5);

  private final Provider<Torsio> torsio;

  /** A coupling that is named by its code, and its shafts as far as they are known. */
  public record Named(OrderCode code, Optional<Length> motorShaft, Optional<Length> loadShaft) {}

  @Inject
  Calculator(Provider<Torsio> torsio) {
    this.torsio = torsio;
  }

  /** Ranks the couplings of the shortlist's families. */
  public Calculation select(AxisInput input) {
    Draft draft = input.draft();
    List<String> families = families(input.shortlist(), draft);
    return of(input, located(input, () -> torsio.get().select(draft, families, input.ranking())));
  }

  /** Checks the named coupling alone. Its code's bores stand in for shafts that are not given. */
  public Calculation check(AxisInput input) {
    Draft draft = input.draft();
    Selection selection = located(input, () -> torsio.get().check(input.shortlist().code(), draft));
    return of(input.with(draft, input.remarks()), selection);
  }

  /**
   * Ranks the chosen families and the named coupling's, and is about that coupling or else the
   * best.
   */
  public Calculation compare(AxisInput input) {
    if (input.shortlist().code().isBlank()) {
      return select(input);
    }
    Calculation alone = check(input);
    Coupling named = alone.subject().coupling();
    Draft draft = alone.input().draft();
    List<String> compared =
        new ArrayList<>(
            input.shortlist().isOpen()
                ? torsio.get().catalog().families().stream().map(Family::code).toList()
                : families(input.shortlist(), draft));
    compared.add(named.family().code());
    Selection all = located(input, () -> torsio.get().select(draft, compared, input.ranking()));
    Assessment subject =
        all.candidates().stream()
            .filter(each -> each.coupling().equals(named))
            .findFirst()
            .orElseThrow();
    return new Calculation(
        alone.input().about(named.designation()), all, answer(input, all), subject, alone.advice());
  }

  public Load load(AxisInput input) {
    return located(input, input.draft()::load);
  }

  /** Reads the shortlist's code, for a use case that needs no more of an axis than its shafts. */
  public Named named(AxisInput input) {
    Draft draft = input.draft();
    OrderCode code = null;
    try {
      code = torsio.get().coupling(input.shortlist().code(), draft);
    } catch (InvalidInputException e) {
      draft.refuse(e.faults());
    }
    InvalidInputException.throwIfAny(input.with(draft, List.of()).faults());
    return new Named(
        Objects.requireNonNull(code),
        draft.value(Fields.MOTOR_SHAFT),
        draft.value(Fields.LOAD_SHAFT));
  }

  /** Answers many axes from one shortlist, and quickly: it stops at the first suitable coupling. */
  public Function<Application, Answer> answers(AxisInput input) {
    Shortlist shortlist = input.shortlist();
    Selector selector =
        torsio
            .get()
            .selector(
                torsio.get().familiesOf(shortlist.families(), shortlist.makers()), input.ranking());
    return axis ->
        selector
            .recommended(axis)
            .map(best -> new Answer(best, null, null, null))
            .orElseGet(() -> answer(input, selector.select(axis)));
  }

  /** Tells whether one coupling is suitable for an axis. */
  public Predicate<Application> suits(Coupling coupling) {
    Selector alone =
        torsio
            .get()
            .selector(List.of(coupling.family().code()), Ranking.INERTIA)
            .narrowedTo(List.of(coupling), Ranking.INERTIA);
    return axis -> alone.recommended(axis).isPresent();
  }

  private Calculation of(AxisInput input, Selection selection) {
    refuseSlips(input, selection.application());
    Answer answer = answer(input, selection);
    return new Calculation(input, selection, answer, answer.best(), answer.best().advice());
  }

  private Answer answer(AxisInput input, Selection selection) {
    boolean looksFurther =
        selection.recommended().isEmpty()
            && input.shortlist().isOpen()
            && input.shortlist().code().isBlank();
    return new Answer(
        selection.best(),
        selection.relief().orElse(null),
        looksFurther
            ? torsio.get().recommendedOfAll(selection.application(), input.ranking()).orElse(null)
            : null,
        selection.toAskAbout().orElse(null));
  }

  /**
   * The form takes kg·cm², so a number from a datasheet in kg·m² is ten thousand times too small.
   */
  private static void refuseSlips(AxisInput input, Application axis) {
    List<Finding> faults = new ArrayList<>();
    input
        .bareInertias()
        .forEach(
            (field, number) -> {
              if (axis.given().get(field) instanceof Inertia inertia
                  && inertia.value() < LARGEST_SLIP.value()
                  && axis.hasDoubtfulInertias()) {
                faults.add(Finding.of(field.key(), "page.inertia-slip", number));
              }
            });
    InvalidInputException.throwIfAny(faults);
  }

  /** An unknown maker is reported with the axis's own faults. */
  private List<String> families(Shortlist shortlist, Draft draft) {
    try {
      return torsio.get().familiesOf(shortlist.families(), shortlist.makers());
    } catch (InvalidInputException e) {
      draft.refuse(e.faults());
      return shortlist.families();
    }
  }

  private static <T> T located(AxisInput input, Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(e.faults().stream().map(input::locate).toList());
    }
  }
}
