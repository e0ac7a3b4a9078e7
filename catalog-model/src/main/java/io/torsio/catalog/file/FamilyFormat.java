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
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the top level of a family file. */
final class FamilyFormat {
  private static final int VERSION = 1;
  private static final int MOST_SIZES = 200;
  private static final int MOST_ENTRIES = 50;
  private static final int LONGEST_TEMPLATE = 60;
  private static final double ABSOLUTE_ZERO = -273.15;
  private static final Pattern CODE = Pattern.compile("[A-Za-z][A-Za-z0-9_-]{0,19}");

  private FamilyFormat() {}

  /** The family with its sound sizes, or null where too little of it could be read. */
  static @Nullable Family read(Node root) {
    if (!root.expectObject() || isNewer(root.get("formatVersion").required())) {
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
            .construction(construction(root.get("construction")))
            .smallerBoresOnRequest(root.get("smallerBoresOnRequest").yes());
    for (Node check : root.get("unprintedChecks").entries(0, MOST_ENTRIES)) {
      family.unprintedCheck(check.text());
    }
    temperatures(root.get("temperature"), family);
    for (Map.Entry<String, Node> table : root.get("factors").members().entrySet()) {
      family.factors(table.getKey(), FactorFormat.read(table.getKey(), table.getValue()));
    }
    templates(root.get("codes").required(), family);
    symbols(root.get("symbols"), family);
    sizes(root.get("sizes").required(), family);
    texts(root.get("texts"), family);
    root.refuseOtherKeys();
    return code.isEmpty() || method.isEmpty() ? null : family.build();
  }

  /** A newer file is not judged by this version's rules. */
  private static boolean isNewer(Node node) {
    Double version = node.atLeast(VERSION);
    if (version != null && version > VERSION) {
      node.fault("family.newer-version", version, VERSION);
      return true;
    }
    return false;
  }

  private static Construction construction(Node node) {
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
    return Construction.OTHER;
  }

  private static void temperatures(Node range, Family.Builder family) {
    range.expectObject();
    Double min = range.get("min").atLeast(ABSOLUTE_ZERO);
    Double max = range.get("max").atLeast(ABSOLUTE_ZERO);
    range.refuseOtherKeys();
    if (min != null && max != null && max < min) {
      range.get("max").fault("family.below-other", max, "min", min);
    }
    family.temperatures(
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

  private static void sizes(Node sizes, Family.Builder family) {
    Set<String> names = new HashSet<>();
    for (Node entry : sizes.entries(1, MOST_SIZES)) {
      int before = entry.faultCount();
      if (entry.expectObject()) {
        Size size = SizeFormat.read(entry);
        if (!size.name().isEmpty() && !names.add(size.name().toUpperCase(Locale.ROOT))) {
          entry.get("size").fault("family.repeated-size", size.name());
        }
        if (entry.faultCount() == before) {
          family.size(size);
        }
      }
    }
  }

  private static void texts(Node texts, Family.Builder family) {
    texts.expectObject();
    for (String language : List.of("en", "de", "it")) {
      Node topics = texts.get(language);
      topics.expectObject();
      for (Topic topic : Topic.values()) {
        Node text = topics.get(topic.key());
        List<String> entries = new ArrayList<>();
        for (Node entry : text.isList() ? text.entries(0, MOST_ENTRIES) : List.of(text)) {
          if (entry.present()) {
            entries.add(entry.text());
          }
        }
        if (!entries.isEmpty()) {
          family.text(topic, language, entries);
        }
      }
      topics.refuseOtherKeys();
    }
    texts.refuseOtherKeys();
  }
}
