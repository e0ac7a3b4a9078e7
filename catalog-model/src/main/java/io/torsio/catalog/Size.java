package io.torsio.catalog;

import io.torsio.quantity.Length;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Temperature;
import io.torsio.quantity.Tolerance;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One row of a maker's table: a size's figures, screws and hub torques. Immutable. */
public final class Size {
  private final String name;
  private final String variant;
  private final String hubType;
  private final @Nullable Construction construction;
  private final @Nullable Temperature minTemperature;
  private final @Nullable Temperature maxTemperature;
  private final boolean hubsHoldRating;
  private final @Nullable Quantity[] figures;
  private final Map<String, Double> methodFigures;
  private final BoreRange bores;
  private final HubTable hubTable;
  private final @Nullable Screw clampScrew;
  private final @Nullable Screw elementScrew;

  private Size(Builder builder) {
    name = builder.name;
    variant = builder.variant;
    hubType = builder.hubType;
    construction = builder.construction;
    minTemperature = builder.minTemperature;
    maxTemperature = builder.maxTemperature;
    hubsHoldRating = builder.hubsHoldRating;
    figures = builder.figures.clone();
    methodFigures = Map.copyOf(builder.methodFigures);
    hubTable = builder.hubTable;
    clampScrew = builder.clampScrew;
    elementScrew = builder.elementScrew;
    Figure<Length> lower = get(Figure.MIN_BORE).isPresent() ? Figure.MIN_BORE : Figure.PILOT_BORE;
    Length none = new Length(0);
    bores = new BoreRange(lower, get(lower).orElse(none), get(Figure.MAX_BORE).orElse(none));
  }

  /** Starts a size. The builder validates nothing; the reader of family files does that. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  /** Returns the name as the maker's table prints it, such as {@code 20} or {@code 19/24}. */
  public String name() {
    return name;
  }

  /** Such as {@code S} for a short bellows; empty for a size that has no variants. */
  public String variant() {
    return variant;
  }

  /** The name with the variant: {@code 30 M}. */
  public String label() {
    return variant.isEmpty() ? name : name + " " + variant;
  }

  /** Returns the hub type as it stands in the order code, or an empty string if none does. */
  public String hubType() {
    return hubType;
  }

  /** Whether its hubs carry T_KN at any bore, so that it has no table. */
  public boolean hubsHoldRating() {
    return hubsHoldRating;
  }

  /** Returns a figure of this size, or empty if the catalogue does not print it. */
  public <Q extends Quantity> Optional<Q> get(Figure<Q> figure) {
    Quantity value = figures[figure.column];
    return value == null ? Optional.empty() : Optional.of(figure.cast(value));
  }

  /** Numbers that only the family's own method knows the meaning of, by name. */
  public Map<String, Double> methodFigures() {
    return methodFigures;
  }

  public HubTable hubTable() {
    return hubTable;
  }

  /** The screw that clamps a hub on its shaft. */
  public Optional<Screw> clampScrew() {
    return Optional.ofNullable(clampScrew);
  }

  /** The screws that hold the element in a hub. */
  public Optional<Screw> elementScrew() {
    return Optional.ofNullable(elementScrew);
  }

  public BoreRange bores() {
    return bores;
  }

  /** Whether a hub is made with this bore. */
  public boolean takesBore(Length bore) {
    return bores.contains(bore);
  }

  /** Whether the coupling is made with these two bores, whichever side has which. */
  public boolean takesBores(Length one, Length other) {
    return takesBore(one)
        && takesBore(other)
        && Tolerance.atMost(
            Math.min(one.value(), other.value()),
            get(Figure.MAX_SMALLER_BORE).orElse(bores.upper()).value());
  }

  Optional<Construction> construction() {
    return Optional.ofNullable(construction);
  }

  Optional<Temperature> minTemperature() {
    return Optional.ofNullable(minTemperature);
  }

  Optional<Temperature> maxTemperature() {
    return Optional.ofNullable(maxTemperature);
  }

  /** Collects a size. Not thread-safe. */
  public static final class Builder {
    private final String name;
    private final @Nullable Quantity[] figures = new Quantity[Figure.all().size()];
    private final Map<String, Double> methodFigures = new HashMap<>();
    private String variant = "";
    private String hubType = "";
    private @Nullable Construction construction;
    private @Nullable Temperature minTemperature;
    private @Nullable Temperature maxTemperature;
    private boolean hubsHoldRating;
    private HubTable hubTable = new HubTable(List.of());
    private @Nullable Screw clampScrew;
    private @Nullable Screw elementScrew;

    private Builder(String name) {
      this.name = name;
    }

    /** The value is in the unit of the figure's dimension. */
    public Builder set(Figure<?> figure, double value) {
      figures[figure.column] = figure.dimension().of(value);
      return this;
    }

    public Builder variant(String variant) {
      this.variant = variant;
      return this;
    }

    public Builder hubType(String hubType) {
      this.hubType = hubType;
      return this;
    }

    /** Sets the size's own construction. With null, the family's construction applies. */
    public Builder construction(@Nullable Construction construction) {
      this.construction = construction;
      return this;
    }

    public Builder temperatures(@Nullable Temperature min, @Nullable Temperature max) {
      minTemperature = min;
      maxTemperature = max;
      return this;
    }

    public Builder hubsHoldRating(boolean hold) {
      hubsHoldRating = hold;
      return this;
    }

    public Builder methodFigure(String key, double value) {
      methodFigures.put(key, value);
      return this;
    }

    public Builder hubTable(HubTable table) {
      hubTable = table;
      return this;
    }

    public Builder clampScrew(Screw screw) {
      clampScrew = screw;
      return this;
    }

    public Builder elementScrew(Screw screw) {
      elementScrew = screw;
      return this;
    }

    public Size build() {
      return new Size(this);
    }
  }
}
