package io.torsio.http.exchange;

import io.torsio.i18n.Language;
import io.torsio.i18n.UnitSystem;
import io.torsio.message.Finding;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Ids;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Fields;

/**
 * A request's parameters. Blank ones are not given. It remembers which were asked for, so that one
 * which nobody reads is refused and not ignored. Not thread-safe.
 */
public final class Query {
  private final Map<String, List<String>> values = new LinkedHashMap<>();
  private final Set<String> asked = new HashSet<>();
  private final List<Finding> faults = new ArrayList<>();

  static Query of(Request request) {
    Query query = new Query();
    try {
      for (Fields.Field field : Request.extractQueryParameters(request)) {
        field.getValues().forEach(value -> query.add(field.getName(), value));
      }
    } catch (RuntimeException e) {
      throw Refusal.of(400, "query", "http.bad-query");
    }
    return query;
  }

  void add(String name, String value) {
    if (!value.isBlank()) {
      values.computeIfAbsent(name, key -> new ArrayList<>()).add(value);
    }
  }

  /** A parameter that may stand once. */
  public Optional<String> get(String name) {
    List<String> given = values.getOrDefault(name, List.of());
    if (asked.add(name) && given.size() > 1) {
      faults.add(Finding.of(name, "input.repeated"));
    }
    return given.isEmpty() ? Optional.empty() : Optional.of(given.get(0));
  }

  public List<String> all(String name) {
    asked.add(name);
    return values.getOrDefault(name, List.of());
  }

  /**
   * Those of these fields that are given. Any other parameter that has not been asked for is a
   * fault.
   */
  public AxisRequest asFields(List<String> keys) {
    return AxisRequest.of(numbers(), among(keys), faults());
  }

  public Optional<Language> language() {
    return Ids.language(get("lang").orElse(null), faults);
  }

  UnitSystem units() {
    return Ids.choose("units", get("units").orElse(null), UnitSystem.METRIC, faults);
  }

  /** Numbers are read by {@code ?lang=} alone, so that a link means the same in every browser. */
  public Language numbers() {
    return language().orElse(Language.ENGLISH);
  }

  /** Those of these parameters that are given. */
  public Map<String, String> among(List<String> names) {
    Map<String, String> given = new LinkedHashMap<>();
    names.forEach(name -> get(name).ifPresent(value -> given.put(name, value)));
    return given;
  }

  /** Every parameter that has not been asked for, as an application's fields. */
  public AxisRequest asFields() {
    return AxisRequest.of(numbers(), among(unasked()), faults());
  }

  /** What is wrong with the parameters, those that nobody has asked for included. */
  public List<Finding> faults() {
    List<Finding> all = new ArrayList<>(new LinkedHashSet<>(faults));
    unasked().forEach(name -> all.add(Finding.of(name, "http.unknown-parameter")));
    return all;
  }

  /** The query string with these parameters replaced; an empty value removes one. */
  public String with(Map<String, String> changes) {
    Map<String, List<String>> changed = new LinkedHashMap<>(values);
    changes.forEach(
        (name, value) -> changed.put(name, value.isEmpty() ? List.of() : List.of(value)));
    StringJoiner query = new StringJoiner("&", "?", "");
    changed.forEach(
        (name, list) -> list.forEach(value -> query.add(encode(name) + "=" + encode(value))));
    return query.toString();
  }

  public static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }

  /** Mail programs add parameters of their own to links. */
  private List<String> unasked() {
    List<String> names = new ArrayList<>(values.keySet());
    names.removeIf(name -> asked.contains(name) || name.startsWith("utm_"));
    return names;
  }
}
