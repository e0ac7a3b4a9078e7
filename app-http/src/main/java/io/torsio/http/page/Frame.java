package io.torsio.http.page;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.torsio.documents.drawing.DrawingFormat;
import io.torsio.documents.drawing.OfferView;
import io.torsio.http.exchange.Call;
import io.torsio.http.exchange.Limits;
import io.torsio.http.exchange.Problems;
import io.torsio.http.exchange.Query;
import io.torsio.http.exchange.Reply;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.i18n.UnitSystem;
import io.torsio.message.InvalidInputException;
import io.torsio.services.request.Ids;
import io.torsio.services.view.FieldView;
import io.torsio.services.view.Letterhead;
import io.torsio.services.view.form.SideBySideView;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What every page has around it: its words, and the links to other pages, languages and units. It
 * is public only for the templates' sake.
 *
 * @param path this page's, relative
 * @param rewrites the parameters that must change with the language for the page to mean the same
 * @param company null without a profile
 */
public record Frame(
    String path,
    Texts texts,
    Query query,
    Map<Language, Map<String, String>> rewrites,
    @Nullable Letterhead company) {
  /** The page on which a coupling is selected. */
  public static final String HOME = "./";

  private static final Pattern CASE = Pattern.compile("(?s)cases\\.([0-9]{1,9})\\..+");

  private static final TemplateEngine TEMPLATES =
      TemplateEngine.createPrecompiled(
          null, ContentType.Html, Frame.class.getClassLoader(), "io.torsio.http.page.templates");

  /** The most that the script sends of a file, in MB. */
  public static final long LARGEST_UPLOAD = Limits.USUAL.uploadBytes() / 1_000_000;

  /** A page for a request that has failed. */
  public static Reply problem(Problems.Problem problem, String root, Texts texts) {
    return new Frame("", texts, Query.of(Map.of()), Map.of(), null)
        .render("problem", Map.of("problem", problem, "root", root));
  }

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
    query.language().ifPresent(stated -> link.add("lang=" + stated.tag()));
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

  /**
   * This page about another coupling, or with no code about the one that Torsio chooses. The
   * maker's reply holds only for the one that it was given for.
   */
  public String taking(String code) {
    return path + query.with(about(code)) + "#answer";
  }

  /** This page with one more case, which is shown. An axis with none gets two. */
  public String withNewCase(int cases) {
    List<Integer> numbers = caseNumbers();
    int last = numbers.isEmpty() ? 0 : numbers.get(numbers.size() - 1);
    Map<String, String> changes = new LinkedHashMap<>(Map.of("case", ""));
    for (int added = 1; added <= (cases == 0 ? 2 : 1); added++) {
      String name = added == 1 && cases == 0 ? query.get("case").orElse("") : "";
      changes.put(
          "cases." + (last + added) + ".case",
          name.isEmpty() ? texts.get("field.case") + " " + (last + added) : name);
    }
    changes.put("tab", Integer.toString(cases == 0 ? 2 : cases + 1));
    return path + query.with(changes);
  }

  /** This page without the case that has that place among them, from 1. */
  public String withoutCase(int place) {
    String prefix = "cases." + caseNumbers().get(place - 1) + ".";
    Map<String, String> changes = new HashMap<>(Map.of("tab", ""));
    query.names().stream()
        .filter(name -> name.startsWith(prefix))
        .forEach(name -> changes.put(name, ""));
    return path + query.with(changes);
  }

  /** The query of the axis alone, without what only says how this page shows it. */
  public String axis() {
    Map<String, String> changes = onlyTheAxis();
    changes.put("units", "");
    return query.with(changes).substring(1);
  }

  /** The axis of the machine that this page was opened from; empty if there is none. */
  public String row() {
    return query.get("row").orElse("");
  }

  public String in(Language language) {
    return path + query.with(changesFor(language));
  }

  /** By the column with that key, and the other way round if it is sorted so already. */
  public String sortedBy(String key) {
    return with("sort", sort().equals(key) && !key.isEmpty() ? "-" + key : key) + "#compare";
  }

  public String sort() {
    return query.get("sort").orElse("");
  }

  /** Marks the column by which the comparison is sorted. */
  public String arrow(String key) {
    return sort().equals(key) ? " ▲" : sort().equals("-" + key) ? " ▼" : "";
  }

  /**
   * With no code, the sheet is about the page's own coupling. The maker's reply holds for that one
   * alone, so another's sheet goes without it. Imperial units go with Letter paper.
   */
  public String sheet(String code) {
    Map<String, String> changes = onlyTheAxis();
    if (!code.isEmpty()) {
      changes.putAll(about(code));
    }
    changes.put("paper", texts.units() == UnitSystem.IMPERIAL ? "letter" : "");
    return "sheet" + query.with(changes);
  }

  /** The route that draws the coupling, without a query. */
  public String drawing(OfferView offer) {
    return "api/v1/drawings/" + Query.encode(offer.code());
  }

  public String drawing(OfferView offer, DrawingFormat format) {
    StringJoiner link = new StringJoiner("&", drawing(offer) + "?", "");
    link.add("format=" + format.id()).add("lang=" + texts.language().tag());
    offer.shafts().forEach((name, value) -> link.add(name + "=" + Query.encode(value)));
    return link.toString();
  }

  static Frame of(String path, Call call) {
    return new Frame(path, call.texts(), call.query(), Map.of(), call.letterhead().orElse(null));
  }

  /** The page with that template, which gets this frame and the model. */
  Reply render(String template, Map<String, ?> model) {
    Map<String, Object> all = new HashMap<>(model);
    all.put("frame", this);
    StringOutput html = new StringOutput();
    TEMPLATES.render(template + ".jte", all, html);
    return Reply.of(Reply.HTML + Reply.IN_UTF_8, html.toString().strip());
  }

  /** For a page that shows a view of what the user gave, or else its faults. */
  Reply render(Content view) throws IOException {
    try {
      return render(path, Map.of("view", view.get(), "faults", List.of()));
    } catch (InvalidInputException e) {
      return render(path, Map.of("faults", e.faults()));
    }
  }

  Reply renderEmpty() {
    return render(path, Map.of("faults", List.of()));
  }

  /** Makes a page's view. */
  interface Content {
    Object get() throws IOException;
  }

  private Map<String, String> onlyTheAxis() {
    Map<String, String> changes = changesFor(texts.language());
    Stream.concat(Stream.of("sort", "tab", "row"), SideBySideView.KEYS.stream())
        .forEach(key -> changes.put(key, ""));
    return changes;
  }

  private static Map<String, String> about(String code) {
    Map<String, String> changes = new HashMap<>(Map.of("code", code));
    FieldView.REPLY.forEach(key -> changes.put(key, ""));
    return changes;
  }

  private List<Integer> caseNumbers() {
    return query.names().stream()
        .map(CASE::matcher)
        .filter(Matcher::matches)
        .map(name -> Integer.valueOf(name.group(1)))
        .distinct()
        .sorted()
        .toList();
  }

  private Map<String, String> changesFor(Language language) {
    Map<String, String> changes = new HashMap<>(rewrites.getOrDefault(language, Map.of()));
    changes.put("lang", language.tag());
    return changes;
  }
}
