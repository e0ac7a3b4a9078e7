package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.catalog.HubTable;
import io.torsio.catalog.Size;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Length;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Tolerance;
import io.torsio.quantity.Torque;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A coupling that can take another's place: it is made with the same bores, and carries at least
 * its torque. Immutable.
 *
 * @param torque the lower of its rating and its hubs at those bores
 * @param comparisons one for each figure that matters to a machine
 */
public record Substitute(Coupling coupling, Torque torque, List<Comparison> comparisons) {
  private static final List<Trait> TRAITS =
      List.of(
          Trait.of(Figure.LENGTH, -1),
          new Trait(
              "diameter",
              Dimension.LENGTH,
              -1,
              coupling -> coupling.outerDiameter().flatMap(coupling::get)),
          new Trait(
              Figure.MAX_TORQUE.key(),
              Dimension.TORQUE,
              1,
              coupling -> Optional.of(coupling.maxTorque())),
          Trait.of(Figure.TORSIONAL_STIFFNESS, 1),
          Trait.of(Figure.INERTIA, -1),
          Trait.of(Figure.MAX_SPEED, 1),
          new Trait(
              Figure.MAX_AXIAL.key(),
              Dimension.LENGTH,
              1,
              coupling -> coupling.get(Figure.MAX_AXIAL).or(() -> coupling.get(Figure.AXIAL_TO))),
          Trait.of(Figure.MAX_RADIAL, 1),
          Trait.of(Figure.MAX_ANGULAR, 1),
          new Trait("maxTemperature", Dimension.TEMPERATURE, 1, Coupling::maxTemperature),
          new Trait("minTemperature", Dimension.TEMPERATURE, -1, Coupling::minTemperature));
  private static final Trait TOGETHER =
      new Trait(
          Figure.AXIAL_FROM.key(),
          Dimension.LENGTH,
          -1,
          coupling ->
              coupling
                  .get(Figure.AXIAL_FROM)
                  .or(
                      () ->
                          coupling.get(Figure.MAX_AXIAL).map(limit -> new Length(-limit.value()))));

  /** How a figure stands to the original's. */
  public enum Outcome {
    AS_GOOD,
    WORSE,
    /** One of the two catalogues does not print it. */
    UNKNOWN
  }

  /** One figure of both couplings; null where it is not printed. */
  public record Comparison(
      String figure,
      Dimension dimension,
      @Nullable Quantity value,
      @Nullable Quantity original,
      Outcome outcome) {
    /** Whether it is worse, or is not printed where the original's is. */
    public boolean fallsShort() {
      return outcome == Outcome.WORSE || (value == null && original != null);
    }

    /** Returns the difference as a share of the larger figure, or 0.5 if either is unknown. */
    private double shortfall() {
      return value == null || original == null
          ? 0.5
          : Math.abs(value.value() - original.value())
              / Math.max(Math.abs(value.value()), Math.abs(original.value()));
    }
  }

  /** Its sense is 1 where more is better, and −1 where less is. */
  private record Trait(
      String figure,
      Dimension dimension,
      int sense,
      Function<Coupling, Optional<? extends Quantity>> reader) {
    static Trait of(Figure<?> figure, int sense) {
      return new Trait(figure.key(), figure.dimension(), sense, coupling -> coupling.get(figure));
    }

    Comparison compare(Coupling coupling, Coupling original) {
      Quantity value = reader.apply(coupling).orElse(null);
      Quantity wanted = reader.apply(original).orElse(null);
      return new Comparison(
          figure,
          dimension,
          value,
          wanted,
          value == null || wanted == null
              ? Outcome.UNKNOWN
              : Tolerance.below(sense * value.value(), sense * wanted.value())
                  ? Outcome.WORSE
                  : Outcome.AS_GOOD);
    }
  }

  public Substitute {
    comparisons = List.copyOf(comparisons);
  }

  /**
   * Those among the couplings that can take the original's place. The best falls short by the
   * least, summed over its figures.
   *
   * @param bores those that are known: none, one or two. A hub whose torque is not printed for one
   *     rules its coupling out. With none, its range of bores must overlap the original's
   */
  public static List<Substitute> find(
      Coupling original, List<Length> bores, List<Coupling> couplings) {
    double needed = torqueOf(original, bores).value();
    boolean directed =
        Stream.concat(Stream.of(original), couplings.stream())
            .anyMatch(coupling -> coupling.get(Figure.AXIAL_FROM).isPresent());
    List<Trait> traits =
        directed ? Stream.concat(TRAITS.stream(), Stream.of(TOGETHER)).toList() : TRAITS;
    return couplings.stream()
        .filter(coupling -> !coupling.equals(original) && takes(coupling.size(), bores))
        .filter(coupling -> !bores.isEmpty() || shareABore(coupling.size(), original.size()))
        .map(
            coupling ->
                new Substitute(
                    coupling,
                    torqueOf(coupling, bores),
                    traits.stream().map(trait -> trait.compare(coupling, original)).toList()))
        .filter(substitute -> Tolerance.atMost(needed, substitute.torque.value()))
        .sorted(
            Comparator.<Substitute>comparingDouble(
                    substitute ->
                        substitute.shortfalls().stream().mapToDouble(Comparison::shortfall).sum())
                .thenComparing(Substitute::coupling, Ranking.INERTIA::compare))
        .toList();
  }

  /**
   * Returns the lower of the nominal torque and what the hubs carry at these bores. A bore outside
   * the hub table counts as the next larger listed bore, or sets no limit if there is none.
   */
  public static Torque torqueOf(Coupling coupling, List<Length> bores) {
    double torque = coupling.nominalTorque().value();
    HubTable table = coupling.size().hubTable();
    for (Length bore : bores) {
      Optional<Torque> hub =
          table
              .torqueAt(bore)
              .or(
                  () ->
                      table.rows().stream()
                          .filter(row -> row.bore().value() > bore.value())
                          .findFirst()
                          .map(HubTable.Row::torque));
      torque = Math.min(torque, hub.map(Torque::value).orElse(torque));
    }
    return new Torque(torque);
  }

  public List<Comparison> shortfalls() {
    return comparisons.stream().filter(Comparison::fallsShort).toList();
  }

  /** Whether the catalogue says what its hubs carry at these bores. */
  public static boolean hasHubTorques(Size size, List<Length> bores) {
    return size.hubsHoldRating()
        || bores.stream().allMatch(bore -> size.hubTable().torqueAt(bore).isPresent());
  }

  /** If two ranges overlap, the lower of their upper ends lies in both. */
  private static boolean shareABore(Size one, Size other) {
    return one.takesBore(other.bores().upper()) || other.takesBore(one.bores().upper());
  }

  private static boolean takes(Size size, List<Length> bores) {
    return (bores.size() < 2 || size.takesBores(bores.get(0), bores.get(1)))
        && bores.stream().allMatch(size::takesBore)
        && hasHubTorques(size, bores);
  }
}
