package io.torsio.selection;

import io.torsio.message.Formula;
import io.torsio.message.Message;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Tolerance;
import io.torsio.selection.axis.Field;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One rule applied to one coupling: its outcome, and the numbers that led there. Immutable. */
public final class Check {
  /** Puts the check that weighs most last: by its status, and then by its utilisation. */
  static final Comparator<Check> WEIGHT =
      Comparator.comparingInt(Check::severity)
          .thenComparingDouble(check -> check.utilisation().orElse(0));

  private final String id;
  private final Status status;
  private final @Nullable Formula demand;

  private final @Nullable Bound lower;
  private final @Nullable Bound upper;

  /** Demand divided by limit, or NaN if the check has no such ratio. */
  private final double utilisation;

  private final @Nullable Message note;
  private final @Nullable Message ruling;

  /** The id of the method that made it; null for a rule's. */
  private final @Nullable String method;

  private final @Nullable Query query;

  /** What its maker must say, with Torsio's own estimate of the limit if it has one. */
  private record Query(Message question, @Nullable Quantity estimate) {}

  /** How a check ends. */
  public enum Status {
    PASS,
    FAIL,
    /** The catalogue or the application lacks a figure that this coupling needs. */
    UNCONFIRMED,
    /** The check was not made, usually because its input was not given. */
    SKIPPED
  }

  /** One end of what is allowed. */
  private record Bound(Formula formula, boolean included) {
    double value() {
      return formula.value().value();
    }

    boolean orders(double smaller, double larger) {
      return included ? Tolerance.atMost(smaller, larger) : Tolerance.below(smaller, larger);
    }

    String sign(boolean holds) {
      String kept = included ? " ≤ " : " < ";
      String broken = included ? " > " : " ≥ ";
      return holds ? kept : broken;
    }
  }

  private Check(
      String id,
      Status status,
      @Nullable Formula demand,
      @Nullable Bound lower,
      @Nullable Bound upper,
      double utilisation,
      @Nullable Message note,
      @Nullable Message ruling,
      @Nullable String method,
      @Nullable Query query) {
    this.query = query;
    this.id = id;
    this.status = status;
    this.demand = demand;
    this.lower = lower;
    this.upper = upper;
    this.utilisation = utilisation;
    this.note = note;
    this.ruling = ruling;
    this.method = method;
  }

  /**
   * Passes when demand ≤ limit.
   *
   * @param id in kebab case; the check's name is the text {@code check.} and this id
   * @throws IllegalArgumentException unless both are finite and of one dimension
   */
  public static Check atMost(String id, Formula demand, Formula limit) {
    return compare(id, null, demand, new Bound(limit, true), false);
  }

  /** Like {@link #atMost}, but a demand equal to its limit fails. */
  public static Check below(String id, Formula demand, Formula limit) {
    return compare(id, null, demand, new Bound(limit, false), false);
  }

  /** A check that is not made because these fields were not given. */
  public static Check skipped(String id, Field<?>... missing) {
    return skipped(
        id, Message.of("reason.not-given", Stream.of(missing).map(Field::label).toList()));
  }

  /**
   * A check that is not made for another reason.
   *
   * @since 1.2.0
   */
  public static Check skipped(String id, Message reason) {
    return withoutNumbers(id, Status.SKIPPED, reason);
  }

  /** A check that cannot be decided. It keeps the coupling from being recommended. */
  public static Check unconfirmed(String id, Message reason) {
    return withoutNumbers(id, Status.UNCONFIRMED, reason);
  }

  /** A check that fails for a reason other than a number. */
  public static Check failed(String id, Message reason) {
    return withoutNumbers(id, Status.FAIL, reason);
  }

  /**
   * A check that passes for a reason other than a number.
   *
   * @since 1.2.0
   */
  public static Check passed(String id, Message reason) {
    return withoutNumbers(id, Status.PASS, reason);
  }

  private static Check withoutNumbers(String id, Status status, Message reason) {
    return new Check(id, status, null, null, null, Double.NaN, reason, null, null, null);
  }

  /**
   * Passes when the value lies in a range, of which either end may be open. It is no harder on the
   * coupling near one end than in the middle, so it has no utilisation.
   *
   * @since 1.2.0
   */
  public static Check within(
      String id,
      @Nullable Formula lower,
      boolean includesLower,
      Formula value,
      @Nullable Formula upper) {
    return compare(
        id,
        lower == null ? null : new Bound(lower, includesLower),
        value,
        upper == null ? null : new Bound(upper, true),
        true);
  }

  private static Check compare(
      String id, @Nullable Bound lower, Formula demand, @Nullable Bound upper, boolean isRange) {
    double value = demand.value().value();
    double most = upper == null ? 0 : upper.value();
    if (!Double.isFinite(value)
        || !Double.isFinite(most)
        || (upper != null && upper.formula.value().getClass() != demand.value().getClass())) {
      throw new IllegalArgumentException(id + " compares " + demand.value() + " with " + upper);
    }
    boolean holds =
        (lower == null || lower.orders(lower.value(), value))
            && (upper == null || upper.orders(value, most));
    double utilisation = isRange || most <= 0 ? Double.NaN : value / most;
    return new Check(
        id,
        holds ? Status.PASS : Status.FAIL,
        demand,
        lower,
        upper,
        utilisation,
        null,
        null,
        null,
        null);
  }

  public Check withNote(Message note) {
    return new Check(id, status, demand, lower, upper, utilisation, note, ruling, method, query);
  }

  /**
   * Returns this check with a note on how Torsio reads a demand that the maker's rule leaves open.
   *
   * @since 1.2.0
   */
  public Check withRuling(Message ruling) {
    return new Check(id, status, demand, lower, upper, utilisation, note, ruling, method, query);
  }

  /**
   * The same unconfirmed check, which the maker's answer to this question would settle.
   *
   * @param estimate of the limit, which never counts for the verdict
   * @since 1.2.0
   */
  public Check asking(Message question, @Nullable Quantity estimate) {
    return new Check(
        id,
        status,
        demand,
        lower,
        upper,
        utilisation,
        note,
        ruling,
        method,
        new Query(question, estimate));
  }

  /**
   * What to ask the maker, if only the maker can settle it.
   *
   * @since 1.2.0
   */
  public Optional<Message> question() {
    return Optional.ofNullable(query)
        .filter(it -> status == Status.UNCONFIRMED)
        .map(Query::question);
  }

  /**
   * Torsio's estimate of a limit that the catalogue does not print.
   *
   * @since 1.2.0
   */
  public Optional<Quantity> estimate() {
    return Optional.ofNullable(query).map(Query::estimate);
  }

  /** Records the method, so that it can be blamed if its formula later cannot be written. */
  Check madeBy(String method) {
    return new Check(id, status, demand, lower, upper, utilisation, note, ruling, method, query);
  }

  boolean isMethods() {
    return method != null;
  }

  /**
   * Returns this check as unconfirmed, keeping its demand but no limit. A failed check is returned
   * unchanged.
   *
   * @since 1.2.0
   */
  public Check unconfirmedUnlessFailed(Message reason) {
    return status == Status.FAIL
        ? this
        : new Check(
            id, Status.UNCONFIRMED, demand, null, null, Double.NaN, reason, ruling, method, query);
  }

  public String id() {
    return id;
  }

  /** Its name for a reader. */
  public Message label() {
    return Message.of("check." + id);
  }

  public Status status() {
    return status;
  }

  /** Whether it keeps the coupling from being suitable. */
  public boolean objects() {
    return status == Status.FAIL || status == Status.UNCONFIRMED;
  }

  public Optional<Quantity> demand() {
    return demand == null ? Optional.empty() : Optional.of(demand.value());
  }

  /**
   * The demand with its working.
   *
   * @since 1.2.0
   */
  public Optional<Formula> demandWithWorking() {
    return Optional.ofNullable(demand);
  }

  /** Where a maker's rule leaves the demand open: what Torsio takes for it. */
  public Optional<Message> ruling() {
    return Optional.ofNullable(ruling);
  }

  /** Returns the limit. For a range, it is the lower end if the value is below that end. */
  public Optional<Quantity> limit() {
    Bound bound = upper == null || fallsShort() ? lower : upper;
    return bound == null ? Optional.empty() : Optional.of(bound.formula.value());
  }

  /** Returns the lower and upper limit, or an empty list unless the check has both. */
  public List<Quantity> range() {
    return lower == null || upper == null
        ? List.of()
        : List.of(lower.formula.value(), upper.formula.value());
  }

  /**
   * Whether its only limit is a least value.
   *
   * @since 1.2.0
   */
  public boolean isFloor() {
    return lower != null && upper == null;
  }

  /** Whether it fails because the value is below its range. */
  public boolean fallsShort() {
    return lower != null && demand != null && !lower.orders(lower.value(), demand.value().value());
  }

  /** Returns demand divided by limit. A check against a range, such as a bore's, has none. */
  public OptionalDouble utilisation() {
    return Double.isNaN(utilisation) ? OptionalDouble.empty() : OptionalDouble.of(utilisation);
  }

  /** Why it was not decided, or what else the reader should know. */
  public Optional<Message> note() {
    return Optional.ofNullable(note);
  }

  /**
   * The rule with its numbers put in, each written by the given function.
   *
   * @throws MethodFailedException if a method gave more operands than its template has places
   */
  public Optional<String> formula(Function<Quantity, String> number) {
    try {
      return demand == null ? Optional.empty() : Optional.of(write(demand, number));
    } catch (IndexOutOfBoundsException e) {
      throw method == null
          ? e
          : new MethodFailedException(
              method,
              new IllegalStateException(
                  "a formula of \"" + id + "\" has more operands than pairs of braces", e));
    }
  }

  private int severity() {
    return switch (status) {
      case FAIL -> 3;
      case UNCONFIRMED -> 2;
      case PASS -> 1;
      case SKIPPED -> 0;
    };
  }

  private String write(Formula demand, Function<Quantity, String> number) {
    StringBuilder text = new StringBuilder(128);
    if (lower != null) {
      text.append(lower.formula.write(number)).append(lower.sign(!fallsShort()));
    }
    text.append(demand.write(number));
    if (upper != null) {
      text.append(upper.sign(upper.orders(demand.value().value(), upper.value())))
          .append(upper.formula.write(number));
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return id + " " + status;
  }
}
