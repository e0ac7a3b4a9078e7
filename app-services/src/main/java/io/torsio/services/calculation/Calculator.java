package io.torsio.services.calculation;

import com.google.inject.Provider;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.codes.OrderCode;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Length;
import io.torsio.selection.Assessment;
import io.torsio.selection.Selection;
import io.torsio.selection.Selector;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Axis;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Fitted;
import io.torsio.selection.axis.Load;
import io.torsio.services.Torsio;
import io.torsio.services.input.Draft;
import io.torsio.services.request.Shortlist;
import io.torsio.services.spi.KeptResult;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Calculates what was read, for every use case. Bad input is refused with every fault, each named
 * by its place. Thread-safe.
 */
public final class Calculator {

  private final Provider<Torsio> torsio;
  private final Map<Coupling, Selector> alone = new ConcurrentHashMap<>();

  /** A coupling that is named by its code, and its shafts as far as they are known. */
  public record Named(OrderCode code, Optional<Length> motorShaft, Optional<Length> loadShaft) {}

  @Inject
  Calculator(Provider<Torsio> torsio) {
    this.torsio = torsio;
  }

  /** Ranks the shortlist's couplings. The subject is the fitted coupling, or else the best. */
  public Calculation select(AxisInput input) {
    Draft draft = input.draft();
    Selector selector = selector(input, draft, List.of());
    return of(input, selector.select(axis(input, draft)));
  }

  /** Checks the named coupling alone. Its code's bores stand in for shafts that are not given. */
  public Calculation check(AxisInput input) {
    Draft draft = input.draft();
    OrderCode code = code(input, draft, torsio.get()::offered);
    Axis axis = axis(input, draft);
    return of(
        input.with(draft, input.remarks()),
        alone(Objects.requireNonNull(code).coupling()).select(axis));
  }

  /**
   * Ranks the chosen families together with the named coupling's, and makes that coupling the
   * subject. If none is named, it is the same as {@link #select}.
   */
  public Calculation compare(AxisInput input) {
    if (input.shortlist().code().isBlank()) {
      return select(input);
    }
    Calculation checked = check(input);
    Coupling named = checked.subject().coupling();
    Draft draft = checked.input().draft();
    Selection all =
        selector(input, draft, List.of(named.family().code())).select(axis(input, draft));
    Assessment subject =
        all.candidates().stream()
            .filter(each -> each.coupling().equals(named))
            .findFirst()
            .orElseThrow();
    return new Calculation(
        checked.input().about(named.designation()),
        all,
        answer(input, all),
        subject,
        checked.advice(),
        checked.revision());
  }

  public Load load(AxisInput input) {
    return located(input, input.withoutCases().draft()::load);
  }

  /** Reads the shortlist's code, for a use case that needs no more of an axis than its shafts. */
  public Named named(AxisInput input) {
    Draft draft = input.draft();
    OrderCode code = code(input, draft, torsio.get()::coupling);
    InvalidInputException.throwIfAny(input.with(draft, List.of()).faults());
    return new Named(
        Objects.requireNonNull(code),
        draft.value(Fields.MOTOR_SHAFT),
        draft.value(Fields.LOAD_SHAFT));
  }

  /** Answers many axes from one shortlist, and quickly: it stops at the first suitable coupling. */
  public Function<Axis, Answer> answers(AxisInput input) {
    Shortlist shortlist = input.shortlist();
    Selector selector =
        torsio
            .get()
            .selector(
                torsio.get().familiesOf(shortlist.families(), shortlist.makers()), input.ranking());
    return axis ->
        withFitted(
            input,
            axis,
            () ->
                selector
                    .recommended(axis)
                    .map(best -> new Answer(best, null, null, null, null))
                    .orElseGet(() -> chosen(input, selector.select(axis))));
  }

  /** Whether a coupling is suitable for one application. */
  public boolean suits(Coupling coupling, Application application) {
    return alone(coupling).recommended(application).isPresent();
  }

  /** Whether no catalogue at hand has that coupling with its bores. */
  public boolean isGone(KeptResult earlier) {
    return FittedCodes.ifValid(earlier.code(), torsio.get()).isEmpty();
  }

  /** Judges the earlier coupling anew, with the bores that it had. */
  public Revision revise(KeptResult earlier, Assessment now) {
    return new Revision(
        earlier, now, Revision.isSameOrder(earlier, now) ? now : judgeAgain(earlier, now.axis()));
  }

  /** A revised size may no longer be made with those bores, and is then judged by its shafts. */
  private @Nullable Assessment judgeAgain(KeptResult earlier, Axis axis) {
    return Stream.of(earlier.code(), earlier.coupling())
        .filter(code -> !code.isEmpty())
        .flatMap(code -> FittedCodes.ifValid(code, torsio.get()).stream())
        .findFirst()
        .map(made -> judge(axis, made).candidates().get(0))
        .orElse(null);
  }

  private Selection judge(Axis axis, Fitted made) {
    return alone(made.coupling()).select(axis.map(each -> each.judging(made)));
  }

  private Selector alone(Coupling coupling) {
    return alone.computeIfAbsent(coupling, one -> torsio.get().selector(one));
  }

  private Calculation of(AxisInput input, Selection selection) {
    InertiaSlips.refuse(input.bareInertias(), selection.axis());
    Answer answer = answer(input, selection);
    Revision revision = input.earlier() == null ? null : revise(input.earlier(), answer.best());
    // Where a coupling is named, nothing was chosen, so only the earlier coupling's verdict can
    // change.
    if (revision != null && revision.earlierNow() != null && !input.shortlist().code().isBlank()) {
      revision = new Revision(revision.earlier(), revision.earlierNow(), revision.earlierNow());
    }
    return new Calculation(
        input, selection, answer, answer.best(), answer.best().advice(), revision);
  }

  private Answer answer(AxisInput input, Selection selection) {
    return withFitted(input, selection.axis(), () -> chosen(input, selection));
  }

  /** Judges the fitted coupling, unless there is none or the request names a coupling by code. */
  private Answer withFitted(AxisInput input, Axis axis, Supplier<Answer> chosen) {
    Fitted fitted = axis.cases().get(0).fitted().orElse(null);
    if (fitted == null || !input.shortlist().code().isBlank()) {
      return chosen.get();
    }
    Selection judged = judge(axis, fitted);
    if (judged.recommended().isPresent()) {
      return new Answer(judged.best(), null, null, null, null);
    }
    Answer other = chosen.get();
    return new Answer(
        judged.candidates().get(0),
        judged.relief().orElse(null),
        other.elsewhere(),
        judged.toAskAbout().orElse(null),
        other.isSuitable() ? other.best() : null);
  }

  private Answer chosen(AxisInput input, Selection selection) {
    boolean looksFurther =
        selection.recommended().isEmpty()
            && input.shortlist().isOpen()
            && input.shortlist().code().isBlank();
    return new Answer(
        selection.best(),
        selection.relief().orElse(null),
        looksFurther
            ? torsio.get().recommendedOfAll(selection.axis(), input.ranking()).orElse(null)
            : null,
        selection.toAskAbout().orElse(null),
        null);
  }

  /**
   * For the shortlist's families and some more. An unknown one is reported with the axis's own
   * faults.
   */
  private Selector selector(AxisInput input, Draft draft, List<String> more) {
    Shortlist shortlist = input.shortlist();
    List<String> families = new ArrayList<>(shortlist.families());
    try {
      families = new ArrayList<>(torsio.get().familiesOf(families, shortlist.makers()));
    } catch (InvalidInputException e) {
      draft.refuse(e.faults());
    }
    if (families.isEmpty() && !more.isEmpty()) {
      families.addAll(torsio.get().catalog().families().stream().map(Family::code).toList());
    }
    families.addAll(more);
    try {
      return torsio.get().selector(families, input.ranking());
    } catch (InvalidInputException e) {
      draft.refuse(e.faults());
      return torsio.get().selector(List.of(), input.ranking());
    }
  }

  /** Null if the shortlist's code has a fault, which the draft then has. */
  private static @Nullable OrderCode code(
      AxisInput input, Draft draft, BiFunction<String, Draft, OrderCode> reading) {
    try {
      return reading.apply(input.shortlist().code(), draft);
    } catch (InvalidInputException e) {
      draft.refuse(e.faults());
      return null;
    }
  }

  private static Axis axis(AxisInput input, Draft draft) {
    return located(input, () -> CaseDraft.axis(draft, input.cases()));
  }

  private static <T> T located(AxisInput input, Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(e.faults().stream().map(input::locate).toList());
    }
  }
}
