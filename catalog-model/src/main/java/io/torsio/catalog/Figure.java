package io.torsio.catalog;

import io.torsio.quantity.Angle;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Inertia;
import io.torsio.quantity.Length;
import io.torsio.quantity.Mass;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Speed;
import io.torsio.quantity.SpringStiffness;
import io.torsio.quantity.Torque;
import io.torsio.quantity.TorsionalStiffness;
import java.util.ArrayList;
import java.util.List;

/**
 * A column of a maker's table of sizes.
 *
 * @param <Q> the kind of quantity that stands in it
 */
public final class Figure<Q extends Quantity> {
  private static final List<Figure<?>> ALL = new ArrayList<>();

  public static final Figure<Torque> NOMINAL_TORQUE =
      declare("nominalTorque", "T_KN", Dimension.TORQUE);
  public static final Figure<Torque> MAX_TORQUE = declare("maxTorque", "T_Kmax", Dimension.TORQUE);
  public static final Figure<Speed> MAX_SPEED = declare("maxSpeed", "n_max", Dimension.SPEED);

  /** The coupling's moment of inertia, as printed for the largest bore. */
  public static final Figure<Inertia> INERTIA = declare("inertia", "J", Dimension.INERTIA);

  /** The coupling's mass, as printed for the largest bore. */
  public static final Figure<Mass> MASS = declare("mass", "W", Dimension.MASS);

  public static final Figure<TorsionalStiffness> TORSIONAL_STIFFNESS =
      declare("torsionalStiffness", "C_T", Dimension.TORSIONAL_STIFFNESS);
  public static final Figure<SpringStiffness> AXIAL_STIFFNESS =
      declare("axialStiffness", "C_a", Dimension.SPRING_STIFFNESS);
  public static final Figure<SpringStiffness> RADIAL_STIFFNESS =
      declare("radialStiffness", "C_r", Dimension.SPRING_STIFFNESS);
  public static final Figure<Length> MAX_AXIAL = declare("maxAxial", "Δk_a", Dimension.LENGTH);

  /**
   * With {@link #AXIAL_TO}, in place of {@link #MAX_AXIAL}: 0 or negative, as the shafts move
   * together.
   */
  public static final Figure<Length> AXIAL_FROM = declare("axialFrom", "Δk_a−", Dimension.LENGTH);

  public static final Figure<Length> AXIAL_TO = declare("axialTo", "Δk_a+", Dimension.LENGTH);

  /** The radial offset allowed. It is 0 if the size takes none, and absent if not printed. */
  public static final Figure<Length> MAX_RADIAL = declare("maxRadial", "Δk_r", Dimension.LENGTH);

  public static final Figure<Angle> MAX_ANGULAR = declare("maxAngular", "Δk_w", Dimension.ANGLE);

  /** Where no smallest bore is printed, a finished bore must be larger than this. */
  public static final Figure<Length> PILOT_BORE = declare("pilotBore", "d_0", Dimension.LENGTH);

  public static final Figure<Length> MIN_BORE = declare("minBore", "F_min", Dimension.LENGTH);
  public static final Figure<Length> MAX_BORE = declare("maxBore", "F_max", Dimension.LENGTH);

  /** The limit on the smaller bore, where only one of the two hubs can have the largest. */
  public static final Figure<Length> MAX_SMALLER_BORE =
      declare("maxSmallerBore", "d1_max", Dimension.LENGTH);

  /** The overall length of the two hubs and the element between them. */
  public static final Figure<Length> LENGTH = declare("length", "L", Dimension.LENGTH);

  public static final Figure<Length> HUB_LENGTH = declare("hubLength", "L_M", Dimension.LENGTH);

  /** What lies between the hubs: a bellows, a disc pack, or two packs and their spacer. */
  public static final Figure<Length> ELEMENT_LENGTH =
      declare("elementLength", "S", Dimension.LENGTH);

  /** The width of one disc pack, in an element that has two. */
  public static final Figure<Length> DISC_PACK_WIDTH =
      declare("discPackWidth", "P", Dimension.LENGTH);

  public static final Figure<Length> HUB_DIAMETER = declare("hubDiameter", "M", Dimension.LENGTH);

  /** The circle that the screw heads sweep. */
  public static final Figure<Length> SWING_DIAMETER =
      declare("swingDiameter", "S_v", Dimension.LENGTH);

  /** From the hub's outer face to the clamping screw. */
  public static final Figure<Length> SCREW_INSET = declare("screwInset", "t", Dimension.LENGTH);

  /** From the shaft's axis to the clamping screw. */
  public static final Figure<Length> SCREW_OFFSET = declare("screwOffset", "l", Dimension.LENGTH);

  /** The index of this figure in {@link #all()}, and so in a size's array of values. */
  final int column = ALL.size();

  private final String key;
  private final String symbol;
  private final Dimension dimension;

  private Figure(String key, String symbol, Dimension dimension) {
    this.key = key;
    this.symbol = symbol;
    this.dimension = dimension;
  }

  private static <Q extends Quantity> Figure<Q> declare(
      String key, String symbol, Dimension dimension) {
    Figure<Q> figure = new Figure<>(key, symbol, dimension);
    ALL.add(figure);
    return figure;
  }

  /** Every figure, in the order in which tables show them. */
  public static List<Figure<?>> all() {
    return List.copyOf(ALL);
  }

  /** Its name in a family file and in JSON. */
  public String key() {
    return key;
  }

  /** The usual symbol; a family may {@linkplain Family#symbol print another}. */
  public String symbol() {
    return symbol;
  }

  public Dimension dimension() {
    return dimension;
  }

  @SuppressWarnings("unchecked") // Each figure is declared with the dimension of its type.
  Q cast(Quantity value) {
    return (Q) value;
  }

  /** Whether every size must have it in format 1. Format 2 can do without T_Kmax and C_T. */
  public boolean required() {
    return List.of(NOMINAL_TORQUE, MAX_TORQUE, INERTIA, TORSIONAL_STIFFNESS, MAX_BORE)
        .contains(this);
  }

  @Override
  public String toString() {
    return key;
  }
}
