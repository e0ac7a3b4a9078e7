package io.torsio.http.page;

import io.torsio.http.exchange.Query;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.i18n.UnitSystem;
import io.torsio.services.wording.Ids;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;

/**
 * What every page has around it: its words, and the links to other pages, languages and units. Like
 * the other views here, it is public only for the templates' sake.
 *
 * @param path this page's, relative
 * @param rewrites the parameters that must change with the language for the page to mean the same
 */
public record Frame(
    String path, Texts texts, Query query, Function<Language, Map<String, String>> rewrites) {
  /** The page on which a coupling is selected. */
  public static final String HOME = "./";

  /** Another page, in the same language and units. */
  public String link(String page) {
    return link(page, Map.of());
  }

  public String link(String page, String name, String value) {
    return link(page, Map.of(name, value));
  }

  /**
   * The language is passed on only if the address has it. It decides how numbers are read, which a
   * browser's own language must not.
   */
  public String link(String page, Map<String, String> parameters) {
    StringJoiner link = new StringJoiner("&", page + "?", "").setEmptyValue(page);
    query.get("lang").flatMap(Language::of).ifPresent(stated -> link.add("lang=" + stated.tag()));
    if (texts.units() != UnitSystem.METRIC) {
      link.add("units=" + Ids.of(texts.units()));
    }
    parameters.forEach((name, value) -> link.add(name + "=" + Query.encode(value)));
    return link.toString();
  }

  /** This page with one parameter changed. */
  public String with(String name, String value) {
    return path + query.with(Map.of(name, value));
  }

  public String in(Language language) {
    Map<String, String> changes = new HashMap<>(rewrites.apply(language));
    changes.put("lang", language.tag());
    return path + query.with(changes);
  }
}
