package io.torsio.services.view.catalog;

import com.google.common.collect.Lists;
import io.torsio.catalog.Construction;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.FactorTable;
import io.torsio.catalog.Family;
import io.torsio.catalog.Figure;
import io.torsio.catalog.HubTable;
import io.torsio.catalog.Screw;
import io.torsio.catalog.SizingProcedure;
import io.torsio.catalog.Topic;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Length;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Temperature;
import io.torsio.services.request.Ids;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A family and some of its sizes in one reader's words. */
public record FamilyWords(Family family, List<Coupling> sizes, Texts texts) {
  private static final List<Figure<?>> HEADLINE =
      List.of(
          Figure.NOMINAL_TORQUE,
          Figure.MAX_SPEED,
          Figure.MAX_BORE,
          Figure.INERTIA,
          Figure.TORSIONAL_STIFFNESS);
  private static final List<Topic> FOR_THE_FITTER =
      List.of(Topic.SHAFT, Topic.MOUNTING, Topic.DISMOUNTING, Topic.REPLACEMENT, Topic.SAFETY);

  private static final List<Topic> GUIDANCE =
      List.of(Topic.DESCRIPTION, Topic.MATERIALS, Topic.ON_REQUEST);

  /** One line of a table of sizes, with a cell for each. */
  public record Row(String label, String symbol, String unit, List<String> cells) {}

  /** Returns the trade name and the kind, such as "SERVOPLUS bellows coupling". */
  public String title() {
    return new CodeWords(texts).title(family);
  }

  public String maker() {
    return family.maker();
  }

  public String source() {
    return texts.get("catalog.source", family.maker(), family.edition());
  }

  public List<String> designations() {
    return sizes.stream().map(Coupling::designation).toList();
  }

  /** For each size, the parameters of the link to its page. */
  public List<Map<String, String>> links() {
    return sizes.stream()
        .<Map<String, String>>map(
            size -> new TreeMap<>(Map.of("family", family.code(), "size", size.size().label())))
        .toList();
  }

  /** The same family with all its sizes. */
  public FamilyWords whole() {
    return new FamilyWords(family, family.couplings(), texts);
  }

  /** Returns the outline of the size with the most printed figures, to label a drawing fully. */
  public Outline fullestOutline() {
    return Outline.of(
        Collections.max(
            sizes,
            Comparator.comparingLong(
                size -> Figure.all().stream().filter(it -> size.get(it).isPresent()).count())));
  }

  /** Returns the outline of the first size, without shafts. */
  public Outline outline() {
    return Outline.of(sizes.get(0));
  }

  /** The sizes in groups of at most that many, for a narrow screen. */
  public List<FamilyWords> inGroupsOf(int most) {
    return Lists.partition(sizes, most).stream()
        .map(group -> new FamilyWords(family, group, texts))
        .toList();
  }

  /**
   * The figures that tell sizes apart, with their units: a line of symbols, then one for each size.
   */
  public List<List<String>> overview() {
    List<List<String>> lines = new ArrayList<>();
    lines.add(Stream.concat(Stream.of(""), HEADLINE.stream().map(family::symbol)).toList());
    for (Coupling size : sizes) {
      Stream<String> figures =
          HEADLINE.stream()
              .map(
                  figure ->
                      size.get(figure)
                          .map(value -> texts.notation().quantity(value, 4))
                          .orElse(""));
      lines.add(Stream.concat(Stream.of(size.designation()), figures).toList());
    }
    return lines;
  }

  public Map<String, List<String>> guidanceForTheFitter() {
    return guidance(FOR_THE_FITTER);
  }

  /** The family's steps for its flexible part, or those to take a hub off and put one on. */
  Map<String, List<String>> guidanceToReplace(boolean element) {
    Map<String, List<String>> own = element ? guidance(List.of(Topic.REPLACEMENT)) : Map.of();
    return own.isEmpty() ? guidance(List.of(Topic.DISMOUNTING, Topic.MOUNTING)) : own;
  }

  /** The key of the name that the trade has for the screws of this coupling's flexible part. */
  public static String elementScrew(Coupling coupling) {
    return coupling.construction() == Construction.BELLOWS
        ? "catalog.bellowsScrew"
        : "catalog.elementScrew";
  }

  /** What a reader must know to use the table's figures. */
  public List<String> notes() {
    return Stream.of(List.of(texts.get("catalog.shared")), text(Topic.TABLE), text(Topic.CAVEATS))
        .flatMap(List::stream)
        .toList();
  }

  /** The steps of the family's method, and then those for every family. */
  public List<String> procedure() {
    List<String> steps = new ArrayList<>();
    family.procedure().ifPresent(own -> own.checks().forEach(it -> steps.add(step(it, own))));
    for (String part : List.of("procedure." + family.method(), "step")) {
      IntStream.iterate(1, at -> at + 1)
          .mapToObj(at -> texts.find("catalog." + part + "." + at))
          .takeWhile(Optional::isPresent)
          .forEach(step -> steps.add(step.orElseThrow()));
    }
    return steps;
  }

  /** One check of a procedure in the family's file, and what its torques stand for. */
  private String step(SizingProcedure.Line line, SizingProcedure procedure) {
    StringJoiner sum = new StringJoiner(" + ");
    Set<String> meanings = new LinkedHashSet<>();
    for (SizingProcedure.Term term : line.terms()) {
      StringJoiner product = new StringJoiner(" · ");
      product.add(texts.get("catalog.symbol." + Ids.of(term.torque())));
      term.factors().forEach(name -> product.add(texts.get("catalog.symbol." + name)));
      sum.merge(product);
      meanings.add(texts.get("catalog.basis." + Ids.of(term.torque())));
    }
    return "%s ≤ %s (%s). %s"
        .formatted(sum, line.limit().symbol(), procedure.source(), String.join(" ", meanings));
  }

  /** The maker's advice on sizing. */
  public List<String> advice() {
    return text(Topic.SELECTION);
  }

  /** Each form of code with its variable parts named, and what it orders. */
  public Map<String, String> codeKey() {
    return new CodeWords(texts).key(family, sizes);
  }

  private List<String> text(Topic topic) {
    return family.text(topic, texts.language().tag());
  }

  /** Returns the family's texts on these topics by heading, leaving out topics that have none. */
  private Map<String, List<String>> guidance(List<Topic> topics) {
    Map<String, List<String>> guidance = new LinkedHashMap<>();
    for (Topic topic : topics) {
      List<String> text = text(topic);
      if (!text.isEmpty()) {
        guidance.put(texts.get("catalog.topic." + topic.key()), text);
      }
    }
    return guidance;
  }

  public Map<String, List<String>> guidance() {
    return guidance(Stream.concat(GUIDANCE.stream(), FOR_THE_FITTER.stream()).toList());
  }

  /** Method, temperature range and factor tables, by name. */
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        texts.get("catalog.method"),
        texts.find("catalog.method." + family.method()).orElse(family.method()));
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
  public List<Row> table() {
    List<Row> rows = new ArrayList<>();
    for (Figure<?> figure : Figure.all()) {
      add(
          rows,
          texts.get("catalog.figure." + figure.key()),
          family.symbol(figure),
          unit(figure.dimension()),
          size -> size.get(figure).map(this::number));
    }
    if (family.couplings().stream().anyMatch(SizeView::hasOwnTemperature)) {
      addTemperature(rows, "minTemperature", Coupling::minTemperature);
      addTemperature(rows, "maxTemperature", Coupling::maxTemperature);
    }
    add(rows, texts.get("catalog.hubType"), "", "", size -> Optional.of(size.size().hubType()));
    add(
        rows,
        texts.get("catalog.hubTorques"),
        "",
        "",
        size -> Optional.of(size.size().hubsHoldRating() ? "T_KN" : ""));
    rows.addAll(screws());
    Set<String> keys = new TreeSet<>();
    sizes.forEach(size -> keys.addAll(size.size().methodFigures().keySet()));
    for (String key : keys) {
      Function<Coupling, Optional<Double>> figure =
          size -> Optional.ofNullable(size.size().methodFigures().get(key));
      String label = texts.find("catalog.figure." + key).orElse(key);
      add(rows, label, "", "", size -> figure.apply(size).map(texts.notation()::number));
    }
    return rows;
  }

  /** The screws and their tightening torques. */
  public List<Row> screws() {
    List<Row> rows = new ArrayList<>();
    screwRows(rows, "catalog.clampScrew", size -> size.size().clampScrew());
    screwRows(rows, elementScrew(sizes.get(0)), size -> size.size().elementScrew());
    return rows;
  }

  /** A row for each bore that one of these sizes lists. */
  public List<Row> hubTable() {
    List<Row> rows = new ArrayList<>();
    Set<Double> bores = new TreeSet<>();
    sizes.forEach(
        size -> size.size().hubTable().rows().forEach(row -> bores.add(row.bore().value())));
    for (double bore : bores) {
      String label = texts.get("code.meaning.bore", bore);
      add(rows, label, "", unit(Dimension.TORQUE), size -> listed(size, new Length(bore)));
    }
    return rows;
  }

  private Optional<String> listed(Coupling size, Length bore) {
    HubTable table = size.size().hubTable();
    return table.torqueAt(bore).filter(torque -> table.lists(bore)).map(this::number);
  }

  private void addTemperature(
      List<Row> rows, String key, Function<Coupling, Optional<Temperature>> end) {
    String unit = unit(Dimension.TEMPERATURE);
    add(
        rows,
        texts.get("catalog.figure." + key),
        "",
        unit,
        size -> end.apply(size).map(this::number));
  }

  private void screwRows(List<Row> rows, String key, Function<Coupling, Optional<Screw>> screw) {
    add(rows, texts.get(key), "", "", size -> screw.apply(size).map(Screw::thread));
    add(
        rows,
        texts.get("catalog.tighteningTorque"),
        "M_s",
        unit(Dimension.TORQUE),
        size -> screw.apply(size).map(found -> number(found.tighteningTorque())));
  }

  private void add(
      List<Row> rows,
      String label,
      String symbol,
      String unit,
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
    String ranges =
        Stream.of(Topic.SERVICE_FACTOR, Topic.STIFFNESS_FACTOR)
            .filter(topic -> topic.key().equals(name))
            .flatMap(topic -> text(topic).stream())
            .collect(Collectors.joining(" "));
    return ranges.isEmpty() ? entries.toString() : entries + ". " + ranges;
  }

  private String number(Quantity quantity) {
    return texts.notation().number(texts.notation().convert(quantity), 4);
  }

  private String unit(Dimension dimension) {
    return texts.notation().unit(dimension);
  }
}
