package io.torsio.selection.mechanism;

import io.torsio.quantity.Factor;
import io.torsio.quantity.Inertia;
import io.torsio.quantity.Length;
import io.torsio.quantity.LinearStiffness;
import io.torsio.quantity.TorsionalStiffness;

/** A steel screw, taken as a plain shaft that is held at one end. */
public record Screw(Length lead, Length diameter, Length length) {
  private static final double DENSITY = 7850;
  private static final double SHEAR_MODULUS = 81e9;
  private static final double ELASTIC_MODULUS = 210e9;

  /** How far the load travels for one radian. */
  public Length radius(Working working) {
    return working.step("radius", new Length(lead.value() / (2 * Math.PI)), "r = {p}/(2π)", lead);
  }

  /** Returns the screw's inertia, and notes its torsional stiffness at the coupling as a step. */
  public Inertia inertia(Working working, Factor ratio) {
    double polarMoment = Math.PI * Math.pow(diameter.metres(), 4) / 32;
    working.step(
        Working.STIFFNESS,
        new TorsionalStiffness(
            SHEAR_MODULUS * polarMoment / (length.metres() * ratio.value() * ratio.value())),
        "C_L = 81 GPa · π · {d_s}⁴/(32 · {l_s} · {i}²)",
        diameter,
        length,
        ratio);
    return working.step(
        "rotatingInertia",
        new Inertia(DENSITY * polarMoment * length.metres()),
        "J_r = 7850 kg/m³ · π · {d_s}⁴ · {l_s}/32",
        diameter,
        length);
  }

  public LinearStiffness axialStiffness(Working working) {
    double area = Math.PI * diameter.metres() * diameter.metres() / 4;
    return working.step(
        Working.AXIAL_STIFFNESS,
        new LinearStiffness(ELASTIC_MODULUS * area / length.metres() / 1e6),
        "k_x = 210 GPa · π · {d_s}²/(4 · {l_s})",
        diameter,
        length);
  }
}
