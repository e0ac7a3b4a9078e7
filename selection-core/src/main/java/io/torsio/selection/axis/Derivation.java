package io.torsio.selection.axis;

import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Tolerance;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Derived.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Fills the fields that were not given from the mechanism and the recording. Where both offer a
 * value the larger counts; where a given value is below the offer, it stays and gets a warning.
 */
final class Derivation {
  private final @Nullable Load load;
  private final Values values;
  private final Map<Field<?>, Derived> offers = new LinkedHashMap<>();
  private final List<Derived> derived = new ArrayList<>();
  private final List<Finding> warnings = new ArrayList<>();

  Derivation(Values given, @Nullable Recording recording) {
    load = given.has(Fields.MECHANISM) ? new Mechanics(given).load() : null;
    if (load != null) {
      offer(Fields.PEAK_TORQUE, load.get(Load.PEAK_TORQUE), Source.MECHANISM);
      offer(Fields.RATED_TORQUE, load.get(Load.RMS_TORQUE), Source.MECHANISM);
      offer(Fields.SPEED, load.get(Load.SPEED), Source.MECHANISM);
      offer(Fields.LOAD_INERTIA, load.get(Load.INERTIA), Source.MECHANISM);
      offer(Fields.STARTS_PER_HOUR, load.get(Load.STARTS_PER_HOUR), Source.MECHANISM);
      offer(Fields.LOAD_STIFFNESS, load.get(Load.STIFFNESS), Source.MECHANISM);
      offer(
          Fields.PEAK_TORQUE,
          given.has(Fields.PEAK_TORQUE) || recording != null
              ? load.get(Load.STEADY_TORQUE)
              : Optional.empty(),
          Source.MECHANISM);
    }
    if (recording != null) {
      offer(Fields.PEAK_TORQUE, Optional.of(recording.peakTorque()), Source.RECORDING);
      offer(Fields.RATED_TORQUE, Optional.of(recording.rmsTorque()), Source.RECORDING);
      offer(Fields.SPEED, recording.speed(), Source.RECORDING);
      offer(Fields.STARTS_PER_HOUR, recording.startsPerHour(), Source.RECORDING);
      warnings.addAll(recording.warnings());
    }
    values = offers.isEmpty() ? given : fill(given);
  }

  Values values() {
    return values;
  }

  Optional<Load> load() {
    return Optional.ofNullable(load);
  }

  List<Derived> derived() {
    return List.copyOf(derived);
  }

  List<Finding> warnings() {
    return warnings;
  }

  List<Finding> assumptions() {
    List<Finding> assumptions = new ArrayList<>(load == null ? List.of() : load.assumptions());
    for (Derived value : derived) {
      if (value.field().equals(Fields.PEAK_TORQUE)) {
        assumptions.add(
            Finding.of(Fields.PEAK_TORQUE.key(), "note.limit-the-drive", value.value()));
      }
    }
    return assumptions;
  }

  private void offer(Field<?> field, Optional<? extends Quantity> value, Source source) {
    Derived earlier = offers.get(field);
    if (value.isPresent() && (earlier == null || earlier.value().value() < value.get().value())) {
      offers.put(field, new Derived(field, value.get(), source));
    }
  }

  private Values fill(Values given) {
    Values filled = new Values(given);
    for (Derived offer : offers.values()) {
      if (!(given.find(offer.field()) instanceof Quantity stated)) {
        Derived taken =
            offer.field().equals(Fields.PEAK_TORQUE) ? notBelowRated(offer, given) : offer;
        filled.put(taken.field(), taken.value());
        derived.add(taken);
      } else if (!offer.field().equals(Fields.LOAD_STIFFNESS)
          && Tolerance.below(stated.value(), offer.value().value())) {
        String key =
            offer.source() == Source.MECHANISM
                ? "note.move-needs-more"
                : "note.recording-shows-more";
        warnings.add(
            Finding.of(offer.field().key(), key, offer.field().label(), stated, offer.value()));
      }
    }
    if (filled.get(Fields.PEAK_TORQUE).value() == 0) {
      throw InvalidInputException.of(Fields.PEAK_TORQUE.key(), "input.peak-required");
    }
    return filled;
  }

  /** A motor gives at least its rated torque, so the coupling is not sized for less. */
  private Derived notBelowRated(Derived peak, Values given) {
    Torque rated = given.get(Fields.RATED_TORQUE, Torque.ZERO);
    if (Tolerance.atMost(rated.value(), peak.value().value())) {
      return peak;
    }
    warnings.add(Finding.of(Fields.PEAK_TORQUE.key(), "note.peak-raised", peak.value(), rated));
    return new Derived(peak.field(), rated, peak.source());
  }
}
