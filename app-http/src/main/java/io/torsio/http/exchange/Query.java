package io.torsio.http.exchange;

import io.torsio.i18n.Language;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.selection.axis.Field;
import io.torsio.services.input.Draft;
import io.torsio.services.input.InputFields;
import io.torsio.services.wording.Ids;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.eclipse.jetty.server.Request;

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
    if (request.getHttpURI().getQuery() != null) {
      try {
        Request.extractQueryParameters(request)
            .forEach(
                field -> field.getValues().forEach(value -> query.add(field.getName(), value)));
      } catch (RuntimeException e) {
        throw Refusal.of(400, "query", "http.bad-query");
      }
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

  /** The codes of {@code ?family=}, repeated or parted by commas. */
  public List<String> families() {
    return all("family").stream().flatMap(list -> Arrays.stream(list.split(",", -1))).toList();
  }

  /** A wrong choice becomes a fault and gives the default. */
  public <E extends Enum<E>> E choice(String name, E otherwise) {
    boolean first = !asked.contains(name);
    try {
      return get(name)
          .map(id -> Ids.parse(name, id, otherwise.getDeclaringClass().getEnumConstants()))
          .orElse(otherwise);
    } catch (InvalidInputException e) {
      faults.addAll(first ? e.faults() : List.of());
      return otherwise;
    }
  }

  /**
   * The language by which numbers are read: {@code ?lang=} alone, so that a link means the same in
   * every browser.
   */
  public Language statedLanguage() {
    return get("lang").flatMap(Language::of).orElse(Language.ENGLISH);
  }

  /**
   * Every parameter that has not been asked for, as an application's fields; with the faults so
   * far.
   */
  public Draft asFields(InputFields fields) {
    Draft draft = fields.draft(statedLanguage());
    for (String name : unasked()) {
      String value = get(name).orElseThrow();
      Field<?> field = draft.field(name).orElse(null);
      if (field != null && draft.has(field)) {
        faults.add(Finding.of(field.key(), "input.repeated"));
      } else if (field != null) {
        draft.put(field, value);
      }
    }
    return draft.refuse(faults());
  }

  /** What is wrong with the parameters, those that nobody has asked for included. */
  public List<Finding> faults() {
    Optional<String> unknown = get("lang").filter(tag -> Language.of(tag).isEmpty());
    List<Finding> all = new ArrayList<>(faults);
    unknown.ifPresent(
        tag -> all.add(Finding.of("lang", "input.choice", tag, List.of("en", "de", "it"))));
    unasked().forEach(name -> all.add(Finding.of(name, "http.unknown-parameter")));
    return all;
  }

  public void refuseFaults() {
    InvalidInputException.throwIfAny(faults());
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
    return values.keySet().stream()
        .filter(name -> !asked.contains(name) && !name.startsWith("utm_"))
        .toList();
  }
}
