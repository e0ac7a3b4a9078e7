package io.torsio.selection.axis;

import io.torsio.catalog.Coupling;
import io.torsio.message.Finding;
import io.torsio.message.Formula;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Inertia;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Speed;
import io.torsio.quantity.Torque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A valid description of an axis: what was given, and what its mechanism or recording adds.
 * Immutable.
 */
public final class Application {
  private static final List<Field<?>> CONFIRMATIONS =
      Fields.all().stream().filter(field -> field.group() == Field.Group.CONFIRMED).toList();

  private final Values given;
  private final @Nullable MotorFigures motor;
  private final Naming naming;
  private final Values values;
  private final Derivation derivation;
  private final Torque peakTorque;
  private final Torque loadPeakTorque;
  private final @Nullable Factor loadShare;
  private final @Nullable Formula transmittedTorque;

  /**
   * The couplings that an application names.
   *
   * @param confirmed the one for which what the maker has confirmed counts
   * @param judged the one whose bores are checked against the shafts
   */
  private record Naming(
      @Nullable Coupling confirmed, @Nullable Fitted fitted, @Nullable Fitted judged) {}

  private Application(
      Values given,
      @Nullable MotorFigures figures,
      Naming naming,
      Values values,
      Derivation derivation) {
    this.naming = naming;
    this.motor = figures;
    this.given = given;
    this.values = values;
    this.derivation = derivation;
    peakTorque = values.get(Fields.PEAK_TORQUE);
    loadPeakTorque = values.get(Fields.LOAD_PEAK_TORQUE, Torque.ZERO);
    Inertia rotor = values.find(Fields.MOTOR_INERTIA);
    Inertia load = values.find(Fields.LOAD_INERTIA);
    loadShare =
        rotor == null || load == null ? null : Factor.of(load.value() / rotor.plus(load).value());
    transmittedTorque = new Transmission(values, peakTorque, loadPeakTorque).torque();
  }

  public static Builder builder() {
    return new Builder(new Values());
  }

  /**
   * The value that was given or derived, as it reaches the coupling through any gearbox. Defaults
   * are not filled in.
   */
  public <T> Optional<T> get(Field<T> field) {
    return Optional.ofNullable(values.find(field));
  }

  /** Only what was given directly, a recording's own figures among it. */
  public Map<Field<?>, Object> given() {
    return given.asMap();
  }

  /** The values that were worked out, or raised above what was given. */
  public List<Derived> derived() {
    return derivation.derived();
  }

  /**
   * Whether the coupling is sized for another peak than a given one, so that the drive's torque
   * must be limited.
   */
  public boolean hasDerivedPeak() {
    return derivation.hasDerivedPeak();
  }

  public Optional<MotorFigures> motor() {
    return Optional.ofNullable(motor);
  }

  /**
   * Whether what the maker has confirmed is about this coupling.
   *
   * @since 1.2.0
   */
  public boolean isAbout(Coupling coupling) {
    return naming.confirmed != null
        && naming.confirmed.designation().equals(coupling.designation());
  }

  /**
   * The coupling that is built in or has been chosen. Its bores stand in for unknown shafts.
   *
   * @since 1.2.0
   */
  public Optional<Fitted> fitted() {
    return Optional.ofNullable(naming.fitted);
  }

  /**
   * The same axis, for judging a coupling whose bores are already made: they must be those of the
   * shafts. What the maker has confirmed counts if it is the {@link #fitted} one.
   *
   * @since 1.2.0
   */
  public Application judging(Fitted made) {
    Coupling confirmed = made.equals(naming.fitted) ? made.coupling() : naming.confirmed;
    return new Application(
        given, motor, new Naming(confirmed, naming.fitted, made), values, derivation);
  }

  /**
   * The coupling of {@link #judging}, with its bores on the sides of their shafts.
   *
   * @since 1.2.0
   */
  public Optional<Fitted> judged() {
    return naming.judged == null ? Optional.empty() : Optional.of(naming.judged.facing(values));
  }

  /** Returns the steps from the motor's rating, through any gearbox, to the coupling's torques. */
  public List<Step> driveSteps() {
    return Step.of(derivation.drive().working);
  }

  /**
   * Converts a value at the coupling back to what the user would enter. With a gearbox, the peak
   * and the rated torque are entered as the motor's.
   */
  public Quantity asGiven(Field<?> field, Quantity atCoupling) {
    return derivation.drive().asGiven(field, atCoupling);
  }

  /** How fast the motor could turn the coupling, if the speed is only assumed. */
  public Optional<Speed> possibleSpeed() {
    return derivation.assumesSpeed() ? derivation.drive().topSpeed() : Optional.empty();
  }

  public Optional<Load> load() {
    return derivation.load();
  }

  /** Returns the drive's peak torque T_AS, as it reaches the coupling through any gearbox. */
  public Torque peakTorque() {
    return peakTorque;
  }

  /** Returns the load's peak torque T_LS, or 0 if it is not given. */
  public Torque loadPeakTorque() {
    return loadPeakTorque;
  }

  /** Returns the rated torque T_N. If that is not known, the larger of the two peaks stands in. */
  public Torque ratedTorque() {
    return values.get(Fields.RATED_TORQUE, peakTorque.max(loadPeakTorque));
  }

  /**
   * J_L/(J_A+J_L): the share of the motor's peak that reaches the coupling. Needs both inertias.
   */
  public Optional<Factor> loadShare() {
    return Optional.ofNullable(loadShare);
  }

  /**
   * T_T: what the coupling really carries in service. Needs both inertias, a steady torque or a
   * recording.
   */
  public Optional<Formula> transmittedTorque() {
    return Optional.ofNullable(transmittedTorque);
  }

  /** Whether peaks are said to be sporadic, and neither mechanism nor recording shows otherwise. */
  public boolean hasRarePeaks() {
    return values.get(Fields.SPORADIC_PEAKS, false)
        && !Transmission.isFrequent(values.find(Fields.RECORDED_STARTS_PER_HOUR))
        && !Transmission.isFrequent(load().flatMap(Load::startsPerHour).orElse(null));
  }

  /** What was assumed in deriving values. The methods add their own. */
  public List<Finding> assumptions() {
    return derivation.assumptions();
  }

  /** Values that are allowed but look wrong. */
  public List<Finding> warnings() {
    List<Finding> warnings = Warnings.of(given, motor, values, derivation);
    for (Field<?> field : CONFIRMATIONS) {
      if (naming.confirmed == null && given.has(field)) {
        warnings.add(Finding.of(field.key(), "note.needs-named-coupling", field.label()));
      }
    }
    if (naming.fitted == null && given.has(Fields.FITTED)) {
      warnings.add(
          0, Finding.of(Fields.FITTED.key(), "case.fitted-unknown", given.get(Fields.FITTED)));
    }
    return warnings;
  }

  /**
   * Whether the warnings doubt the unit of the motor's or the load's inertia.
   *
   * @since 1.2.0
   */
  public boolean hasDoubtfulInertias() {
    return !Warnings.ofInertias(given, motor, values).isEmpty();
  }

  /**
   * The same axis with one value replaced. Nothing is derived or validated again, so the result can
   * contradict itself and make a coupling seem suitable.
   *
   * @deprecated Use {@link #withGiven(Field, Object)}, which derives and validates.
   */
  @Deprecated
  public <T> Application with(Field<T> field, T value) {
    Values varied = new Values(values);
    varied.put(field, Objects.requireNonNull(value));
    return new Application(given, motor, naming, varied, derivation);
  }

  /**
   * The axis as it would be if this value had been given. Everything is validated and derived
   * again.
   *
   * @throws InvalidInputException naming every field at fault
   * @since 1.2.0
   */
  public <T> Application withGiven(Field<T> field, T value) {
    return withGiven(Map.of(field, value));
  }

  /**
   * Like {@link #withGiven(Field, Object)}, for values that change together.
   *
   * @throws InvalidInputException naming every field at fault
   * @since 1.2.0
   */
  public Application withGiven(Map<? extends Field<?>, ?> changes) {
    Builder builder = new Builder(new Values(given));
    changes.forEach(builder.given::put);
    builder.motor = motor;
    builder.named = naming.confirmed;
    builder.fitted = naming.fitted;
    builder.judged = naming.judged;
    builder.recordingWarnings = derivation.ofRecording;
    return builder.build();
  }

  /** Like {@link #withGiven(Field, Object)}, but empty if that value would be refused. */
  public Optional<Application> asIfGiven(Field<?> field, Object value) {
    try {
      return Optional.of(withGiven(Map.of(field, value)));
    } catch (InvalidInputException refused) {
      return Optional.empty();
    }
  }

  @Override
  public String toString() {
    return values.asMap().toString();
  }

  /** Collects the fields of an application. Not thread-safe. */
  public static final class Builder {
    final Values given;
    @Nullable MotorFigures motor;
    @Nullable Fitted fitted;
    private final List<Field<?>> bare = new ArrayList<>();
    private final List<Finding> unread = new ArrayList<>();
    private List<Finding> recordingWarnings = List.of();

    private @Nullable Coupling named;
    private @Nullable Fitted judged;

    private Builder(Values given) {
      this.given = given;
    }

    /**
     * A builder with the same values, such as one for each case of an {@link Axis}.
     *
     * @since 1.2.0
     */
    public Builder copy() {
      Builder copy = new Builder(new Values(given));
      copy.bare.addAll(bare);
      copy.unread.addAll(unread);
      copy.recordingWarnings = recordingWarnings;
      copy.motor = motor;
      copy.named = named;
      copy.fitted = fitted;
      return copy;
    }

    /**
     * The coupling that {@link Fields#FITTED} names.
     *
     * @since 1.2.0
     */
    public Builder fitted(Fitted coupling) {
      fitted = coupling;
      return this;
    }

    /** Takes another builder's value of a field, with what belongs to it. */
    void take(Field<?> field, Builder other) {
      if (!given.has(field) && other.bare.contains(field)) {
        bare.add(field);
      }
      given.put(field, other.given.get(field));
      motor = field.equals(Fields.MOTOR) ? other.motor : motor;
      fitted = field.equals(Fields.FITTED) ? other.fitted : fitted;
    }

    /** Sets the figures of the motor in {@link Fields#MOTOR}. Values set directly win over them. */
    public Builder motor(MotorFigures figures) {
      motor = figures;
      return this;
    }

    /**
     * Names the one coupling for which the fields of {@link Field.Group#CONFIRMED} count.
     *
     * @since 1.2.0
     */
    public Builder about(Coupling coupling) {
      named = coupling;
      return this;
    }

    /**
     * A quantity must be of the field's {@linkplain #dimensionOf dimension}; its range is checked
     * on building.
     */
    public <T> Builder set(Field<T> field, T value) {
      given.put(field, Objects.requireNonNull(value, field.key()));
      bare.remove(field);
      return this;
    }

    /**
     * Like {@link #set}, for a number that somebody typed without a unit. It is refused on building
     * if its size shows that another unit was meant.
     */
    public <T> Builder setBare(Field<T> field, T value) {
      set(field, value);
      if (field.declared.slip.isPossible()) {
        bare.add(field);
      }
      return this;
    }

    /**
     * Notes a value that could not be read. Building then fails with this fault and any others, but
     * says nothing of what is missing only because of it.
     *
     * @since 1.2.0
     */
    public Builder refuse(Finding fault) {
      unread.add(fault);
      return this;
    }

    /** Sets the recorded torques, speed and starts. Where one is also given, the larger counts. */
    public Builder recording(Recording recording) {
      recording.asFields().forEach(given::put);
      recordingWarnings = recording.warnings();
      return this;
    }

    /**
     * The field's dimension, given the mechanism set so far: a table's position error is an angle.
     */
    public Dimension dimensionOf(Field<?> field) {
      return Validation.dimensionOf(field, given);
    }

    /**
     * Validates the fields and derives what follows from them.
     *
     * @throws InvalidInputException naming every field at fault
     */
    public Application build() {
      InvalidInputException.throwIfAny(new Validation(given, motor, bare, unread).ofApplication());
      Values fixed = new Values(given);
      Derivation derivation = new Derivation(fixed, motor, fitted, recordingWarnings);
      return new Application(
          fixed, motor, new Naming(named, fitted, judged), derivation.values(), derivation);
    }

    /**
     * Works out the mechanism alone, which needs no torque.
     *
     * @throws InvalidInputException naming every field at fault
     */
    public Load buildLoad() {
      InvalidInputException.throwIfAny(new Validation(given, motor, bare, unread).ofLoad());
      return new Mechanics(new Drive(given, motor).atCoupling)
          .load(Warnings.outOfProportion(given, motor));
    }
  }
}
