package io.torsio.catalog.file;

import io.torsio.catalog.CodeForm;
import io.torsio.catalog.Construction;
import io.torsio.catalog.Family;
import io.torsio.catalog.Figure;
import io.torsio.catalog.Size;
import io.torsio.catalog.Topic;
import io.torsio.quantity.Temperature;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the top level of a family file. */
final class FamilyFormat {
  static final int VERSION = 3;
  private static final int MOST_SIZES = 200;
  private static final int MOST_ENTRIES = 50;
  private static final int LONGEST_TEMPLATE = 100;
  private static final double ABSOLUTE_ZERO = -273.15;
  private static final Pattern CODE = Pattern.compile("[A-Za-z][A-Za-z0-9_-]{0,19}");

  private FamilyFormat() {}

  /** A family, and the place in its file of each of its sizes. */
  record Read(Family family, List<Node> places) {}

  /** The family with its sound sizes, or null where too little of it could be read. */
  static @Nullable Read read(Node root, @Nullable String revisedIn) {
    int version =
        root.expectObject() ? version(root.get("formatVersion").required()) : Integer.MAX_VALUE;
    if (version > VERSION) {
      return null;
    }
    root.get("$schema").text();
    String code = root.get("code").required().text();
    if (!code.isEmpty() && !CODE.matcher(code).matches()) {
      root.get("code").fault("family.bad-code", code);
    }
    String method = root.get("method").required().text();
    Family.Builder family =
        Family.builder(code, method)
            .origin(
                root.get("name").required().text(),
                root.get("maker").required().text(),
                root.get("edition").required().text())
            .formatVersion(version)
            .revisedIn(revisedIn)
            .construction(
                Objects.requireNonNullElse(
                    construction(root.get("construction")), Construction.OTHER))
            .smallerBoresOnRequest(root.get("smallerBoresOnRequest").yes())
            .otherBoresToOrder(root.get("otherBoresToOrder").yes());
    checks(root, version, family);
    if (version < 3) {
      root.refuse(List.of("shaftTolerance", "boreTolerance", "procedure"), "family.needs-format-3");
    }
    family.tolerances(
        isoClass(root.get("shaftTolerance"), "[a-z]", "h6"),
        isoClass(root.get("boreTolerance"), "[A-Z]", "F7"));
    temperatures(root.get("temperature"), family::temperatures);
    for (Map.Entry<String, Node> table : root.get("factors").members().entrySet()) {
      family.factors(table.getKey(), FactorFormat.read(table.getKey(), table.getValue()));
    }
    if (root.get("procedure").expectObject()) {
      family.procedure(ProcedureFormat.read(root.get("procedure")));
    }
    templates(root.get("codes").required(), family);
    symbols(root.get("symbols"), family);
    List<Node> places = sizes(root, version, family);
    texts(root.get("texts"), family);
    root.refuseOtherKeys();
    return code.isEmpty() || method.isEmpty() ? null : new Read(family.build(), places);
  }

  /** A newer file is not judged by this version's rules. */
  private static int version(Node node) {
    Double version = node.atLeast(1);
    if (version != null && version > VERSION) {
      node.fault("family.newer-version", version, VERSION);
    }
    return version == null ? VERSION : (int) Math.ceil(version);
  }

  /**
   * Format 1 lists the checks that its maker does not print, which makes a new check the maker's.
   */
  private static void checks(Node root, int version, Family.Builder family) {
    if (version == 1) {
      root.refuse(List.of("printedChecks", "otherBoresToOrder"), "family.needs-format-2");
    } else {
      root.refuse(List.of("unprintedChecks"), "family.lists-printed-checks");
      root.get("printedChecks").required();
    }
    root.get("unprintedChecks")
        .entries(0, MOST_ENTRIES)
        .forEach(check -> family.unprintedCheck(check.text()));
    root.get("printedChecks")
        .entries(0, MOST_ENTRIES)
        .forEach(check -> family.printedCheck(check.text()));
  }

  private static @Nullable String isoClass(Node node, String letter, String example) {
    String name = node.text();
    if (!name.isEmpty() && !name.matches(letter + "{1,2}[0-9]{1,2}")) {
      node.fault("family.bad-tolerance", name, example);
    }
    return name.isEmpty() ? null : name;
  }

  static @Nullable Construction construction(Node node) {
    String name = node.text();
    List<String> names = new ArrayList<>();
    for (Construction construction : Construction.values()) {
      names.add(construction.name().toLowerCase(Locale.ROOT).replace('_', '-'));
      if (names.contains(name)) {
        return construction;
      }
    }
    if (!name.isEmpty()) {
      node.fault("family.unknown-choice", name, names);
    }
    return null;
  }

  static void temperatures(
      Node range, BiConsumer<@Nullable Temperature, @Nullable Temperature> take) {
    range.expectObject();
    Double min = range.get("min").atLeast(ABSOLUTE_ZERO);
    Double max = range.get("max").atLeast(ABSOLUTE_ZERO);
    range.refuseOtherKeys();
    if (min != null && max != null && max < min) {
      range.get("max").fault("family.below-other", max, "min", min);
    }
    take.accept(
        min == null ? null : new Temperature(min), max == null ? null : new Temperature(max));
  }

  private static void templates(Node codes, Family.Builder family) {
    codes.expectObject();
    for (CodeForm form : CodeForm.values()) {
      String template = codes.get(form.key()).text();
      if (template.length() > LONGEST_TEMPLATE) {
        codes.get(form.key()).fault("family.long-template", LONGEST_TEMPLATE);
      } else if (!template.isEmpty()) {
        family.template(form, template);
      }
    }
    codes.refuseOtherKeys();
  }

  private static void symbols(Node symbols, Family.Builder family) {
    symbols.expectObject();
    for (Figure<?> figure : Figure.all()) {
      String symbol = symbols.get(figure.key()).text();
      if (!symbol.isEmpty()) {
        family.symbol(figure, symbol);
      }
    }
    symbols.refuseOtherKeys();
  }

  private static List<Node> sizes(Node root, int version, Family.Builder family) {
    List<String> inCodes =
        Stream.of("variant", "hubType").filter(key -> isInCodes(root, key)).toList();
    Set<String> names = new HashSet<>();
    List<Node> places = new ArrayList<>();
    for (Node entry : root.get("sizes").required().entries(1, MOST_SIZES)) {
      for (Node place :
          entry.expectObject() ? SizeFormat.variantsOf(entry, version) : List.<Node>of()) {
        int before = place.faultCount();
        Size size = SizeFormat.read(place, version);
        inCodes.forEach(key -> place.get(key).required());
        entry.refuseOtherKeys();
        if (!size.name().isEmpty() && !names.add(size.label().toUpperCase(Locale.ROOT))) {
          place
              .get(size.variant().isEmpty() ? "size" : "variant")
              .fault("family.repeated-size", size.label());
        }
        if (place.faultCount() == before && places.size() < MOST_SIZES) {
          family.size(size);
          places.add(place);
        }
      }
    }
    if (names.size() > MOST_SIZES) {
      root.get("sizes").fault("family.expected-list", 1, MOST_SIZES);
    }
    return places;
  }

  private static boolean isInCodes(Node root, String key) {
    return Stream.of(CodeForm.values())
        .anyMatch(form -> root.peek("codes").peek(form.key()).text().contains("{" + key + "}"));
  }

  private static void texts(Node texts, Family.Builder family) {
    texts.expectObject();
    for (String language : FamilyFiles.LANGUAGES) {
      Node topics = texts.get(language);
      topics.expectObject();
      for (Topic topic : Topic.values()) {
        Node text = topics.get(topic.key());
        List<Node> nodes = text.isList() ? text.entries(0, MOST_ENTRIES) : List.of(text);
        List<String> entries = nodes.stream().filter(Node::present).map(Node::text).toList();
        if (!entries.isEmpty()) {
          family.text(topic, language, entries);
        }
      }
      topics.refuseOtherKeys();
    }
    texts.refuseOtherKeys();
  }
}
