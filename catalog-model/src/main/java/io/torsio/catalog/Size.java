package io.torsio.catalog;

import io.torsio.quantity.Length;
import io.torsio.quantity.Quantity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One row of a maker's table: a size's figures, screws and hub torques. Immutable. */
public final class Size {
  private final String name;
  private final @Nullable Quantity[] figures;
  private final Map<String, Double> methodFigures;
  private final BoreRange bores;
  private final HubTable hubTable;
  private final @Nullable Screw clampScrew;
  private final @Nullable Screw elementScrew;

  private Size(Builder builder) {
    name = builder.name;
    figures = builder.figures.clone();
    methodFigures = Map.copyOf(builder.methodFigures);
    hubTable = builder.hubTable;
    clampScrew = builder.clampScrew;
    elementScrew = builder.elementScrew;
    Figure<Length> lower = get(Figure.MIN_BORE).isPresent() ? Figure.MIN_BORE : Figure.PILOT_BORE;
    Length none = new Length(0);
    bores = new BoreRange(lower, get(lower).orElse(none), get(Figure.MAX_BORE).orElse(none));
  }

  /** For the reader of family files, which also validates; the builder does not. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  /** As the maker's table has it: {@code 20}, {@code 19/24}. */
  public String name() {
    return name;
  }

  /** Empty where the catalogue does not print it. */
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

  /** Collects a size. Not thread-safe. */
  public static final class Builder {
    private final String name;
    private final @Nullable Quantity[] figures = new Quantity[Figure.all().size()];
    private final Map<String, Double> methodFigures = new HashMap<>();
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
