package io.torsio.services.wording;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.FactorTable;
import io.torsio.catalog.Family;
import io.torsio.catalog.Figure;
import io.torsio.catalog.Screw;
import io.torsio.catalog.Topic;
import io.torsio.codes.OrderCode;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Length;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Temperature;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;

/** Puts families, their tables and their order codes into one reader's words. */
public record CatalogWords(Texts texts) {
  /** One line of a table of sizes, with a cell for each. */
  public record Row(String label, String symbol, String unit, List<String> cells) {}

  /** "SERVOPLUS bellows coupling". */
  public String title(Family family) {
    return family.name() + " " + name(family, Topic.KIND, "code.meaning.coupling");
  }

  public String source(Family family) {
    return texts.get("catalog.source", family.maker(), family.edition());
  }

  /** What a code stands for. Bores stay in mm, as they are ordered. */
  public String meaning(OrderCode code) {
    Coupling coupling = code.coupling();
    String whole = texts.get("code.meaning.size", title(coupling.family()), coupling.size().name());
    return switch (code.form()) {
      case HUB -> texts.get("code.meaning.hub", code.hubBore().orElseThrow().value());
      case PILOT_HUB -> texts.get("code.meaning.pilotHub");
      case ELEMENT -> capitalised(name(coupling.family(), Topic.ELEMENT, "code.meaning.element"));
      case COMPLETE, DESIGNATION ->
          code.motorBore().isEmpty() && code.loadBore().isEmpty()
              ? whole
              : texts.get(
                  "code.meaning.bores", whole, bore(code.motorBore()), bore(code.loadBore()));
    };
  }

  /** "Clamping screw M5: 6 Nm", for each kind of screw that the size has. */
  public List<String> screws(Coupling coupling) {
    List<String> screws = new ArrayList<>();
    coupling.size().clampScrew().ifPresent(screw -> screws.add(screw("catalog.clampScrew", screw)));
    coupling
        .size()
        .elementScrew()
        .ifPresent(screw -> screws.add(screw("catalog.elementScrew", screw)));
    return screws;
  }

  /** The family's guidance by heading, for those of the topics on which it has any. */
  public Map<String, List<String>> guidance(Family family, List<Topic> topics) {
    Map<String, List<String>> guidance = new LinkedHashMap<>();
    for (Topic topic : topics) {
      List<String> text = family.text(topic, texts.language().tag());
      if (!text.isEmpty()) {
        guidance.put(texts.get("catalog.topic." + topic.key()), text);
      }
    }
    return guidance;
  }

  public Map<String, List<String>> guidance(Family family) {
    return guidance(
        family,
        List.of(Topic.values()).stream()
            .filter(topic -> topic != Topic.KIND && topic != Topic.ELEMENT)
            .toList());
  }

  /** Method, temperature range and factor tables, by name. */
  public Map<String, String> facts(Family family) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(texts.get("catalog.method"), family.method());
    Temperature min = family.minTemperature().orElse(null);
    Temperature max = family.maxTemperature().orElse(null);
    if (max != null) {
      facts.put(
          texts.get("catalog.temperature"),
          min == null ? texts.get("catalog.up-to", max) : texts.get("catalog.from-to", min, max));
    } else if (min != null) {
      facts.put(texts.get("catalog.temperature"), texts.get("catalog.from", min));
    }
    family
        .factors()
        .forEach(
            (name, table) ->
                facts.put(texts.find("catalog.factor." + name).orElse(name), factors(name, table)));
    return facts;
  }

  /** Every figure and screw that one of these sizes of a family has. */
  public List<Row> table(List<Coupling> sizes) {
    List<Row> rows = new ArrayList<>();
    for (Figure<?> figure : Figure.all()) {
      add(
          rows,
          texts.get("catalog.figure." + figure.key()),
          sizes.get(0).family().symbol(figure),
          unit(figure.dimension()),
          sizes,
          size -> size.get(figure).map(this::number));
    }
    screwRows(rows, "catalog.clampScrew", sizes, size -> size.size().clampScrew());
    screwRows(rows, "catalog.elementScrew", sizes, size -> size.size().elementScrew());
    sizes.stream()
        .flatMap(size -> size.size().methodFigures().keySet().stream())
        .distinct()
        .sorted()
        .forEach(
            key ->
                add(
                    rows,
                    texts.find("catalog.figure." + key).orElse(key),
                    "",
                    "",
                    sizes,
                    size ->
                        Optional.ofNullable(size.size().methodFigures().get(key))
                            .map(texts.notation()::number)));
    return rows;
  }

  /** A row for each bore that one of these sizes lists. */
  public List<Row> hubTable(List<Coupling> sizes) {
    List<Row> rows = new ArrayList<>();
    sizes.stream()
        .flatMap(size -> size.size().hubTable().rows().stream())
        .map(row -> row.bore().value())
        .distinct()
        .sorted()
        .map(Length::new)
        .forEach(
            bore ->
                add(
                    rows,
                    texts.get("code.meaning.bore", bore.value()),
                    "",
                    unit(Dimension.TORQUE),
                    sizes,
                    size ->
                        size.size()
                            .hubTable()
                            .torqueAt(bore)
                            .filter(torque -> size.size().hubTable().lists(bore))
                            .map(this::number)));
    return rows;
  }

  private void screwRows(
      List<Row> rows, String key, List<Coupling> sizes, Function<Coupling, Optional<Screw>> screw) {
    add(rows, texts.get(key), "", "", sizes, size -> screw.apply(size).map(Screw::thread));
    add(
        rows,
        texts.get("catalog.tighteningTorque"),
        "M_s",
        unit(Dimension.TORQUE),
        sizes,
        size -> screw.apply(size).map(found -> number(found.tighteningTorque())));
  }

  private static void add(
      List<Row> rows,
      String label,
      String symbol,
      String unit,
      List<Coupling> sizes,
      Function<Coupling, Optional<String>> cell) {
    List<String> cells = sizes.stream().map(size -> cell.apply(size).orElse("")).toList();
    if (!cells.stream().allMatch(String::isEmpty)) {
      rows.add(new Row(label, symbol, unit, cells));
    }
  }

  private String factors(String name, FactorTable table) {
    StringJoiner entries = new StringJoiner("; ");
    if (table instanceof FactorTable.Choices choices) {
      String field = name.equals(FactorTable.SERVICE) ? "loadType" : "driveType";
      choices
          .factors()
          .forEach(
              (id, factor) ->
                  entries.add(
                      texts.find("choice." + field + "." + id).orElse(id) + ": " + number(factor)));
    } else if (table instanceof FactorTable.Steps steps) {
      Dimension of =
          name.equals(FactorTable.TEMPERATURE) ? Dimension.TEMPERATURE : Dimension.FACTOR;
      for (FactorTable.Step step : steps.steps()) {
        String span =
            Double.isInfinite(step.limit())
                ? texts.get("catalog.beyond")
                : texts.get(
                    step.inclusive() ? "catalog.up-to" : "catalog.below", of.of(step.limit()));
        entries.add(
            span
                + (name.equals(FactorTable.START) && Double.isFinite(step.limit()) ? "/h: " : ": ")
                + number(step.factor()));
      }
    }
    return entries.toString();
  }

  private String screw(String key, Screw screw) {
    return texts.get(key)
        + " "
        + screw.thread()
        + ": "
        + texts.notation().quantity(screw.tighteningTorque(), 3);
  }

  private String bore(Optional<Length> bore) {
    return bore.map(length -> texts.get("code.meaning.bore", length.value()))
        .orElseGet(() -> texts.get("code.meaning.pilot"));
  }

  private String name(Family family, Topic topic, String otherwise) {
    List<String> own = family.text(topic, texts.language().tag());
    return own.isEmpty() ? texts.get(otherwise) : own.get(0);
  }

  private String number(Quantity quantity) {
    return texts.notation().number(texts.notation().convert(quantity), 4);
  }

  private String unit(Dimension dimension) {
    return texts.notation().unit(dimension);
  }

  private static String capitalised(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}
