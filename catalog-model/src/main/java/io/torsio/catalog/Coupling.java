package io.torsio.catalog;

import io.torsio.quantity.Inertia;
import io.torsio.quantity.Quantity;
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
    for (Map.Entry<CodeForm, String> template : family.templates().entrySet()) {
      templates.put(template.getKey(), fill(template.getValue(), family.code(), size));
    }
    designation = Objects.requireNonNull(templates.get(CodeForm.DESIGNATION));
  }

  public Family family() {
    return family;
  }

  public Size size() {
    return size;
  }

  /** Such as {@code GSP 20} or {@code GSM 020}. */
  public String designation() {
    return designation;
  }

  /** Empty where the catalogue does not print it. */
  public <Q extends Quantity> Optional<Q> get(Figure<Q> figure) {
    return size.get(figure);
  }

  /** T_KN: what it carries for an unlimited number of cycles. */
  public Torque nominalTorque() {
    return get(Figure.NOMINAL_TORQUE).orElseThrow();
  }

  /** T_Kmax: what it carries briefly and rarely. */
  public Torque maxTorque() {
    return get(Figure.MAX_TORQUE).orElseThrow();
  }

  public Inertia inertia() {
    return get(Figure.INERTIA).orElseThrow();
  }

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
    String filled = template.replace("{family}", familyCode).replace("{size}", size.name());
    for (int width = 1; width <= 9; width++) {
      String padded = "0".repeat(Math.max(0, width - size.name().length())) + size.name();
      filled = filled.replace("{size:" + width + "}", padded);
    }
    return filled;
  }
}
