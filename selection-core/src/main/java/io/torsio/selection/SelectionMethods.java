package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.catalog.SizingProcedure;
import io.torsio.message.Finding;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The selection methods and the company's rules at hand, and the fields and texts that they bring.
 * Immutable.
 */
public final class SelectionMethods {
  private static final Pattern FIELD_KEY = Pattern.compile("[a-z][A-Za-z0-9]*");

  private final Map<String, GuardedMethod> byId = new LinkedHashMap<>();
  private final List<Field<?>> fields = new ArrayList<>(Fields.all());

  private final List<Rule> rules;

  private SelectionMethods(List<? extends SelectionMethod> methods, List<Rule> rules) {
    this.rules = List.copyOf(rules);
    for (SelectionMethod given : methods) {
      GuardedMethod method =
          given instanceof GuardedMethod guarded ? guarded : new GuardedMethod(given);
      GuardedMethod other = byId.get(method.id());
      if (other == null || other.yields()) {
        byId.put(method.id(), method);
      } else if (!method.yields()) {
        throw broken(method, "two methods have this id");
      }
      for (Field<?> field : method.fields()) {
        add(field, method);
      }
    }
  }

  /**
   * The built-in methods, and the methods and rules that the loader can see.
   *
   * @throws MethodFailedException if one cannot be loaded, or clashes with another
   */
  public static SelectionMethods load(ClassLoader loader) {
    List<SelectionMethod> found = new ArrayList<>();
    try {
      ServiceLoader.load(SelectionMethod.class, loader).forEach(found::add);
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new MethodFailedException(SelectionMethod.class.getSimpleName(), e);
    }
    return of(found)
        .andRules(
            MethodFailedException.guard(
                Rule.class.getSimpleName(),
                true,
                () ->
                    ServiceLoader.load(Rule.class, loader).stream()
                        .map(ServiceLoader.Provider::get)
                        .toList()));
  }

  /** Returns only these methods, without the built-in ones or any company's rules. */
  public static SelectionMethods of(List<? extends SelectionMethod> methods) {
    return new SelectionMethods(methods, List.of());
  }

  /**
   * These methods and more.
   *
   * @throws MethodFailedException if one clashes with another
   */
  public SelectionMethods and(Collection<? extends SelectionMethod> more) {
    List<SelectionMethod> all = new ArrayList<>(byId.values());
    all.addAll(more);
    return new SelectionMethods(all, rules);
  }

  /**
   * The same with more of a company's rules, which are applied after those that it has.
   *
   * @throws MethodFailedException if one gives no id
   * @since 1.2.0
   */
  public SelectionMethods andRules(Collection<? extends Rule> more) {
    List<Rule> all = new ArrayList<>(rules);
    more.forEach(rule -> all.add(new CompanyRule(rule)));
    return new SelectionMethods(List.copyOf(byId.values()), all);
  }

  /**
   * The company's rules.
   *
   * @since 1.2.0
   */
  public List<Rule> rules() {
    return rules;
  }

  /** The built-in fields, then the methods' own. */
  public List<Field<?>> fields() {
    return List.copyOf(fields);
  }

  /** The methods' and rules' own texts in that language, with English where it lacks one. */
  public Map<String, String> texts(String language) {
    Map<String, String> texts = new HashMap<>();
    for (SelectionMethod method : byId.values()) {
      texts.putAll(method.texts("en"));
      texts.putAll(method.texts(language));
    }
    for (Rule rule : rules) {
      texts.putAll(rule.texts("en"));
      texts.putAll(rule.texts(language));
    }
    return texts;
  }

  /** What keeps its method from sizing a family, each with its path in the family's file. */
  public List<Finding> faultsOf(Family family) {
    SelectionMethod method = byId.get(family.method());
    if (method == null) {
      return List.of(
          Finding.of(
              "method",
              "family.unknown-method",
              family.method(),
              byId.keySet().stream().sorted().toList()));
    }
    List<Finding> faults = new ArrayList<>(method.faultsOf(family));
    family.procedure().ifPresent(procedure -> faults.addAll(faultsOf(procedure, method)));
    for (String table : family.factors().keySet()) {
      if (!method.factorTables().contains(table)) {
        faults.add(Finding.of("factors." + table, "family.unread-by-method", method.id()));
      }
    }
    for (Coupling coupling : family.couplings()) {
      for (String figure : coupling.size().methodFigures().keySet()) {
        if (!method.figures().contains(figure)) {
          faults.add(
              Finding.of(
                  "sizes[size=" + coupling.size().label() + "].figures." + figure,
                  "family.unread-by-method",
                  method.id()));
        }
      }
    }
    return faults;
  }

  /** A check with the id of one of Torsio's rules would be taken for that rule's. */
  private static List<Finding> faultsOf(SizingProcedure procedure, SelectionMethod method) {
    if (!method.id().equals(SizingProcedure.METHOD)) {
      return List.of(Finding.of("procedure", "family.unread-by-method", method.id()));
    }
    Set<String> taken = Rules.load(List.of()).byId().keySet();
    return procedure.checks().stream()
        .map(SizingProcedure.Line::id)
        .filter(taken::contains)
        .map(id -> Finding.of("procedure.checks[id=" + id + "].id", "family.check-id-taken", id))
        .toList();
  }

  SelectionMethod of(Family family) {
    return Objects.requireNonNull(byId.get(family.method()));
  }

  /** Two methods may share a field if they declare it alike. */
  private void add(Field<?> field, SelectionMethod method) {
    int index = fields.stream().map(Field::key).toList().indexOf(field.key());
    if (!FIELD_KEY.matcher(field.key()).matches()) {
      throw broken(method, "the field key \"" + field + "\" is not in camel case");
    } else if (index < 0) {
      fields.add(field);
    } else if (fields.get(index).yieldsToMethods()) {
      fields.remove(index);
      fields.add(field);
    } else if (!declaration(fields.get(index)).equals(declaration(field))) {
      throw broken(method, "the field \"" + field + "\" is already declared otherwise");
    }
  }

  private static List<Object> declaration(Field<?> field) {
    return List.of(field.kind(), field.dimension(), field.range(), field.choices());
  }

  private static MethodFailedException broken(SelectionMethod method, String reason) {
    return new MethodFailedException(method.id(), new IllegalStateException(reason));
  }
}
