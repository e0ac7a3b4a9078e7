package io.torsio.services.view.catalog;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.torsio.catalog.CodeForm;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.catalog.Topic;
import io.torsio.codes.OrderCode;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.Message;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Length;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Torque;
import io.torsio.selection.Substitute;
import io.torsio.services.calculation.Calculator;
import io.torsio.services.request.Ids;
import io.torsio.services.view.FindingView;
import io.torsio.services.view.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What could take a coupling's place, best first. Figures have the keys and units of family files.
 */
public record EquivalentsView(
    String code,
    String coupling,
    @JsonPropertyDescription("Nm: the lower of its rating and its hubs") double torque,
    List<FindingView> warnings,
    @JsonPropertyDescription("Of the other families") List<Equivalent> candidates,
    @JsonPropertyDescription("Other sizes and variants of its own family")
        List<Equivalent> sameFamily,
    @JsonPropertyDescription("How far these families' figures can be relied on")
        List<String> caveats,
    @JsonIgnore String lead,
    @JsonIgnore List<Line> lines) {
  private static final int BEST_OF_OTHERS = 3;

  /**
   * One coupling that fits.
   *
   * @param cells one for each line
   * @param code as it goes on an order, or the designation where a bore is missing
   */
  public record Equivalent(
      String coupling,
      String family,
      String maker,
      String edition,
      @Nullable String orderCode,
      double torque,
      @JsonPropertyDescription("With no value where only the original's is printed")
          List<Shortfall> worse,
      @JsonPropertyDescription("The figures that one of the two catalogues does not print")
          List<String> unknown,
      @JsonIgnore String inWords,
      @JsonIgnore List<Cell> cells,
      @JsonIgnore String code,
      @JsonIgnore Outline outline) {}

  /** A figure in which it falls short. */
  public record Shortfall(String figure, @Nullable Double value, @Nullable Double original) {}

  /** One line of the table that has the couplings side by side. */
  public record Line(String label, String unit, String original) {}

  /** Its status is that of a check: pass, fail or unconfirmed. */
  public record Cell(String text, String status) {}

  public static EquivalentsView of(
      Calculator.Named named,
      OrderCode code,
      Torque torque,
      List<Substitute> found,
      List<Finding> warnings,
      Texts texts) {
    boolean bored = named.motorShaft().isPresent() || named.loadShaft().isPresent();
    Coupling original = code.coupling();
    Map<Boolean, List<Equivalent>> byFamily =
        found.stream()
            .map(
                each ->
                    equivalent(
                        each,
                        named.motorShaft().orElse(null),
                        named.loadShaft().orElse(null),
                        texts))
            .collect(
                Collectors.partitioningBy(each -> each.family.equals(original.family().code())));
    List<Line> lines =
        new ArrayList<>(
            List.of(
                line(
                    bored ? "equivalent.torque" : "catalog.figure.nominalTorque",
                    Dimension.TORQUE,
                    torque,
                    texts)));
    for (Substitute.Comparison each :
        found.isEmpty() ? List.<Substitute.Comparison>of() : found.get(0).comparisons()) {
      lines.add(line("catalog.figure." + each.figure(), each.dimension(), each.original(), texts));
    }
    return new EquivalentsView(
        named.code().text(),
        original.designation(),
        torque.value(),
        FindingView.of(warnings, texts),
        byFamily.getOrDefault(false, List.of()),
        byFamily.getOrDefault(true, List.of()),
        caveats(
            Stream.concat(Stream.of(original), found.stream().map(Substitute::coupling)), texts),
        texts.get(
            found.isEmpty() ? "equivalent.none" : bored ? "equivalent.lead" : "equivalent.overlap",
            code.line(),
            warnings.isEmpty() ? torque : Message.of("catalog.up-to", torque),
            OrderCode.boresOf(original)),
        lines);
  }

  /** Lists the couplings of other families first, then those of the original's own family. */
  public List<Equivalent> all() {
    return Stream.concat(candidates.stream(), sameFamily.stream()).toList();
  }

  /** The few that are shown in full: the best of the other families, and the best of its own. */
  public List<Equivalent> best() {
    return Stream.concat(candidates.stream().limit(BEST_OF_OTHERS), sameFamily.stream().limit(1))
        .toList();
  }

  public List<Equivalent> rest() {
    List<Equivalent> best = best();
    return all().stream().filter(each -> !best.contains(each)).toList();
  }

  /** Lists each caveat once, preceded by the codes of the families that it applies to. */
  private static List<String> caveats(Stream<Coupling> couplings, Texts texts) {
    Map<String, List<String>> families = new LinkedHashMap<>();
    for (Family family : couplings.map(Coupling::family).distinct().toList()) {
      for (String caveat : family.text(Topic.CAVEATS, texts.language().tag())) {
        families.computeIfAbsent(caveat, key -> new ArrayList<>()).add(family.code());
      }
    }
    return families.entrySet().stream()
        .map(entry -> String.join(", ", entry.getValue()) + ": " + entry.getKey())
        .toList();
  }

  private static Equivalent equivalent(
      Substitute substitute, @Nullable Length motor, @Nullable Length load, Texts texts) {
    Coupling coupling = substitute.coupling();
    List<Substitute.Comparison> all = substitute.comparisons();
    List<Cell> cells =
        new ArrayList<>(List.of(new Cell(number(substitute.torque(), texts), "pass")));
    List<Shortfall> worse = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    for (Substitute.Comparison each : all) {
      String status =
          switch (each.outcome()) {
            case AS_GOOD -> "pass";
            case WORSE -> "fail";
            case UNKNOWN -> "unconfirmed";
          };
      cells.add(new Cell(number(each.value(), texts), status));
      if (each.fallsShort()) {
        worse.add(
            new Shortfall(
                each.figure(),
                Numbers.of(Optional.ofNullable(each.value())),
                Numbers.of(Optional.ofNullable(each.original()))));
      }
      if (each.outcome() == Substitute.Outcome.UNKNOWN) {
        unknown.add(each.figure());
      }
    }
    boolean toOrder =
        coupling.family().otherBoresToOrder()
            && Stream.of(motor, load)
                .anyMatch(bore -> bore != null && !coupling.size().hubTable().lists(bore));
    Optional<OrderCode> order = OrderCode.of(coupling, motor, load);
    String words =
        (motor == null && load == null ? texts.get(OrderCode.boresOf(coupling)) + " " : "")
            + named(all, Substitute.Outcome.WORSE, texts)
            + " "
            + named(all, Substitute.Outcome.UNKNOWN, texts);
    return new Equivalent(
        coupling.designation(),
        coupling.family().code(),
        coupling.family().maker(),
        coupling.family().edition(),
        order.filter(code -> code.form() == CodeForm.COMPLETE).map(OrderCode::text).orElse(null),
        substitute.torque().value(),
        worse,
        unknown,
        (words + (toOrder ? " " + texts.get("equivalent.to-order") : "")).strip(),
        cells,
        order.map(OrderCode::line).orElse(coupling.designation()),
        new Outline(coupling, Optional.ofNullable(motor), Optional.ofNullable(load)));
  }

  private static String named(
      List<Substitute.Comparison> all, Substitute.Outcome outcome, Texts texts) {
    List<String> names =
        all.stream()
            .filter(each -> each.outcome() == outcome)
            .map(each -> inWords(each, texts))
            .toList();
    return names.isEmpty()
        ? (outcome == Substitute.Outcome.WORSE ? texts.get("equivalent.no-worse") : "")
        : texts.get("equivalent." + Ids.of(outcome), names);
  }

  private static String inWords(Substitute.Comparison figure, Texts texts) {
    String name = texts.get("catalog.figure." + figure.figure()).replace(", ±", "");
    Quantity value = figure.value();
    Quantity original = figure.original();
    return value == null || original == null
        ? name
        : texts.get("equivalent.instead", name, value, original);
  }

  private static Line line(
      String key, Dimension dimension, @Nullable Quantity original, Texts texts) {
    return new Line(texts.get(key), texts.notation().unit(dimension), number(original, texts));
  }

  private static String number(@Nullable Quantity value, Texts texts) {
    return value == null ? "–" : texts.notation().number(texts.notation().convert(value), 4);
  }
}
