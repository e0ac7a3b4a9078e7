package io.torsio.http.exchange;

import io.torsio.i18n.Language;
import io.torsio.i18n.UnitSystem;
import io.torsio.message.Finding;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Ids;
import io.torsio.services.request.Shortlist;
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
import java.util.regex.Pattern;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Fields;
import org.eclipse.jetty.util.UrlEncoded;

/**
 * A request's parameters. Blank ones are not given. It remembers which were asked for, so that one
 * which nobody reads is refused and not ignored. Not thread-safe.
 */
public final class Query {
  /** Mail programs, advertisers and social networks add these to links. */
  private static final Pattern TRACKING =
      Pattern.compile(
          "(utm|mtm|pk|hsa|mc)_.*|_.*|[a-z]*clid|[gw]braid|mkt_tok|igshid|li_fat_id|trk|srsltid");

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

  /** Of a form's fields, or a link's parameters. */
  public static Query of(Map<String, String> parameters) {
    Query query = new Query();
    parameters.forEach(query::add);
    return query;
  }

  /** Of a query string without its question mark. */
  public static Query parse(String text) {
    Query query = new Query();
    try {
      UrlEncoded.decodeTo(text, query::add, StandardCharsets.UTF_8);
    } catch (RuntimeException e) {
      throw Refusal.of(400, "query", "http.bad-query");
    }
    return query;
  }

  /** The couplings that it asks for, of these makers if it names none. */
  public Shortlist shortlist(List<String> usual) {
    return new Shortlist(
        "", all("family"), all("maker").isEmpty() ? usual : all("maker"), get("rank").orElse(null));
  }

  /** The names of the parameters that are given. */
  public Set<String> names() {
    return values.keySet();
  }

  private void add(String name, String value) {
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

  private List<String> unasked() {
    List<String> names = new ArrayList<>(values.keySet());
    names.removeIf(name -> asked.contains(name) || TRACKING.matcher(name).matches());
    return names;
  }
}
