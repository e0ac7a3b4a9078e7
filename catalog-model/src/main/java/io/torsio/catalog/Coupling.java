package io.torsio.catalog;

import io.torsio.quantity.Inertia;
import io.torsio.quantity.Length;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Temperature;
import io.torsio.quantity.Torque;
import io.torsio.quantity.TorsionalStiffness;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** One size of one family: the thing that is checked and ordered. Immutable. */
public final class Coupling {
  private final Family family;
  private final Size size;
  private final Map<CodeForm, String> templates = new EnumMap<>(CodeForm.class);
  private final String designation;

  Coupling(Family family, Size size) {
    this.family = family;
    this.size = size;
    family
        .templates()
        .forEach((form, text) -> templates.put(form, fill(text, family.code(), size)));
    designation = Objects.requireNonNull(templates.get(CodeForm.DESIGNATION));
  }

  public Family family() {
    return family;
  }

  public Size size() {
    return size;
  }

  /** Returns the name of the size without bores, such as {@code GSP 20} or {@code GSM 020}. */
  public String designation() {
    return designation;
  }

  /** Returns a figure of this size, or empty if the catalogue does not print it. */
  public <Q extends Quantity> Optional<Q> get(Figure<Q> figure) {
    return size.get(figure);
  }

  /** T_KN: what it carries for an unlimited number of cycles. */
  public Torque nominalTorque() {
    return get(Figure.NOMINAL_TORQUE).orElseThrow();
  }

  /** T_Kmax: what it carries briefly and rarely. With only one rating printed, it is T_KN. */
  public Torque maxTorque() {
    return get(Figure.MAX_TORQUE).orElseGet(this::nominalTorque);
  }

  public Inertia inertia() {
    return get(Figure.INERTIA).orElseThrow();
  }

  /** Returns the size's own construction, or the family's if the size states none. */
  public Construction construction() {
    return size.construction().orElse(family.construction());
  }

  public Optional<Temperature> minTemperature() {
    return size.minTemperature().or(family::minTemperature);
  }

  public Optional<Temperature> maxTemperature() {
    return size.maxTemperature().or(family::maxTemperature);
  }

  /** The larger of the hub and the circle that its screws sweep, as far as they are printed. */
  public Optional<Figure<Length>> outerDiameter() {
    double hub = get(Figure.HUB_DIAMETER).map(Length::value).orElse(0.0);
    double swing = get(Figure.SWING_DIAMETER).map(Length::value).orElse(0.0);
    return Optional.of(swing > hub ? Figure.SWING_DIAMETER : Figure.HUB_DIAMETER)
        .filter(figure -> get(figure).isPresent());
  }

  /**
   * Returns the torsional stiffness C_T.
   *
   * @throws java.util.NoSuchElementException if a file of format 2 leaves it out; {@link #get}
   *     tells
   */
  public TorsionalStiffness torsionalStiffness() {
    return get(Figure.TORSIONAL_STIFFNESS).orElseThrow();
  }

  /** The family's template with its code and this size put in; bores stay placeholders. */
  public Optional<String> template(CodeForm form) {
    return Optional.ofNullable(templates.get(form));
  }

  @Override
  public String toString() {
    return designation;
  }

  private static String fill(String template, String familyCode, Size size) {
    String filled =
        template
            .replace("{family}", familyCode)
            .replace("{size}", size.name())
            .replace("{variant}", size.variant())
            .replace("{hubType}", size.hubType());
    for (int width = 1; width <= 9 && filled.contains("{size:"); width++) {
      String padded = "0".repeat(Math.max(0, width - size.name().length())) + size.name();
      filled = filled.replace("{size:" + width + "}", padded);
    }
    return filled;
  }
}
