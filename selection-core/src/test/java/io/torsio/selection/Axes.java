package io.torsio.selection;

import io.torsio.catalog.Catalog;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.file.FamilyFile;
import io.torsio.catalog.file.FamilyFiles;
import io.torsio.message.Finding;
import io.torsio.quantity.Quantity;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.MotorFigures;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Lets tests write an application in one line: {@code peakTorque=7 loadType=impact}. */
public final class Axes {
  public static final Catalog CATALOG = FamilyFiles.builtInCatalog();
  public static final Selector SELECTOR = Selector.of(CATALOG);

  private Axes() {}

  @SuppressWarnings("unchecked")
  public static Application.Builder builder(String fields) {
    Application.Builder builder = Application.builder();
    for (String pair : fields.strip().split(" +")) {
      String[] parts = pair.split("=");
      Field<Object> field = (Field<Object>) field(parts[0]);
      builder.set(
          field,
          field.kind() == Field.Kind.QUANTITY
              ? builder.dimensionOf(field).of(Double.parseDouble(parts[1]))
              : field.choices().stream()
                  .filter(choice -> choice.toString().equals(parts[1]))
                  .findFirst()
                  .orElse(parts[1]));
    }
    return builder;
  }

  public static Field<?> field(String key) {
    return Fields.all().stream().filter(each -> each.key().equals(key)).findFirst().orElseThrow();
  }

  public static Application axis(String fields) {
    return builder(fields).build();
  }

  /** A motor's row of a table, written like an application. */
  public static MotorFigures motor(String figures, MotorFigures.Remark... remarks) {
    Map<Field<?>, Quantity> values = new HashMap<>();
    for (String pair : figures.split(" ", -1)) {
      String[] parts = pair.split("=", -1);
      values.put(field(parts[0]), field(parts[0]).dimension().of(Double.parseDouble(parts[1])));
    }
    return new MotorFigures("motor", "table", values, Set.of(remarks));
  }

  /** Selects among the built-in couplings whose designation starts so. */
  public static Selection select(String family, String fields) {
    return SELECTOR
        .narrowedTo(
            CATALOG.couplings().stream()
                .filter(each -> each.designation().startsWith(family))
                .toList(),
            Ranking.INERTIA)
        .select(axis(fields));
  }

  /** Each finding's field and the last part of its key: {@code speed raised, mass above}. */
  public static String said(List<Finding> findings) {
    return findings.stream()
        .map(found -> found.field() + " " + found.message().key().replaceFirst(".*\\.", ""))
        .collect(Collectors.joining(", "));
  }

  public static Assessment assess(String designation, String fields) {
    return find(SELECTOR.select(axis(fields)), designation);
  }

  public static Assessment find(Selection selection, String designation) {
    return selection.candidates().stream()
        .filter(each -> each.coupling().designation().equals(designation))
        .findFirst()
        .orElseThrow();
  }

  /** A built-in family with some of its file's text replaced, pair by pair. */
  public static Catalog changed(int family, String... replacements) {
    String text = FamilyFiles.builtIn().get(family).text();
    for (int i = 0; i < replacements.length; i += 2) {
      text = text.replaceAll(replacements[i], replacements[i + 1]);
    }
    try {
      return Catalog.of(
          List.of(
              FamilyFile.read(
                      "changed", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)))
                  .family()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static double figure(Assessment assessment, String id) {
    return assessment.figures().stream()
        .filter(step -> step.id().equals(id))
        .findFirst()
        .orElseThrow()
        .value()
        .value();
  }

  public static List<String> names(List<Assessment> assessments) {
    return assessments.stream().map(Assessment::coupling).map(Coupling::designation).toList();
  }

  public static String number(Quantity quantity) {
    return new BigDecimal(quantity.value(), new MathContext(5))
        .stripTrailingZeros()
        .toPlainString();
  }

  public static String remedies(Assessment assessment) {
    return assessment.remedies().stream()
        .map(remedy -> remedy.field() + " " + remedy.relation() + " " + Axes.number(remedy.value()))
        .collect(Collectors.joining(", "));
  }
}
