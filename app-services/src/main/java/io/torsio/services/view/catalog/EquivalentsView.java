package io.torsio.services.view.catalog;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.torsio.catalog.CodeForm;
import io.torsio.catalog.Coupling;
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
    @JsonIgnore String lead,
    @JsonIgnore List<Line> lines) {

  /**
   * One coupling that fits.
   *
   * @param cells one for each line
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
      @JsonIgnore List<Cell> cells) {
    /** The order code, or the designation where none can be written. */
    public String code() {
      return orderCode == null ? coupling : orderCode;
    }
  }

  /** A figure in which it falls short. */
  public record Shortfall(String figure, @Nullable Double value, @Nullable Double original) {}

  /** One line of the table that has the couplings side by side. */
  public record Line(String label, String unit, String original) {}

  /** Its status is that of a check: pass, fail or unconfirmed. */
  public record Cell(String text, String status) {}

  public static EquivalentsView of(
      Calculator.Named named,
      Torque torque,
      List<Substitute> found,
      List<Finding> warnings,
      Texts texts) {
    OrderCode code = named.code();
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
        new ArrayList<>(List.of(line("equivalent.torque", Dimension.TORQUE, torque, texts)));
    for (Substitute.Comparison each :
        found.isEmpty() ? List.<Substitute.Comparison>of() : found.get(0).comparisons()) {
      lines.add(line("catalog.figure." + each.figure(), each.dimension(), each.original(), texts));
    }
    return new EquivalentsView(
        code.text(),
        original.designation(),
        torque.value(),
        FindingView.of(warnings, texts),
        byFamily.getOrDefault(false, List.of()),
        byFamily.getOrDefault(true, List.of()),
        texts.get(
            found.isEmpty() ? "equivalent.none" : "equivalent.lead",
            code.text(),
            warnings.isEmpty() ? torque : Message.of("catalog.up-to", torque)),
        lines);
  }

  /** Those of the other families, then its own. */
  public List<Equivalent> all() {
    return Stream.concat(candidates.stream(), sameFamily.stream()).toList();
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
    String words =
        named(all, Substitute.Outcome.WORSE, texts)
            + " "
            + named(all, Substitute.Outcome.UNKNOWN, texts);
    return new Equivalent(
        coupling.designation(),
        coupling.family().code(),
        coupling.family().maker(),
        coupling.family().edition(),
        OrderCode.of(coupling, motor, load)
            .filter(code -> code.form() == CodeForm.COMPLETE)
            .map(OrderCode::text)
            .orElse(null),
        substitute.torque().value(),
        worse,
        unknown,
        (words + (toOrder ? " " + texts.get("equivalent.to-order") : "")).strip(),
        cells);
  }

  private static String named(
      List<Substitute.Comparison> all, Substitute.Outcome outcome, Texts texts) {
    List<String> names =
        all.stream()
            .filter(each -> each.outcome() == outcome)
            .map(each -> texts.get("catalog.figure." + each.figure()).replace(", ±", ""))
            .toList();
    return names.isEmpty()
        ? (outcome == Substitute.Outcome.WORSE ? texts.get("equivalent.no-worse") : "")
        : texts.get("equivalent." + Ids.of(outcome), names);
  }

  private static Line line(
      String key, Dimension dimension, @Nullable Quantity original, Texts texts) {
    return new Line(texts.get(key), texts.notation().unit(dimension), number(original, texts));
  }

  private static String number(@Nullable Quantity value, Texts texts) {
    return value == null ? "–" : texts.notation().number(texts.notation().convert(value), 4);
  }
}
