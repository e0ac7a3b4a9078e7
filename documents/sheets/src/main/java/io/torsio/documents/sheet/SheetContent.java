package io.torsio.documents.sheet;

import io.torsio.i18n.Texts;
import io.torsio.services.view.check.CandidateView;
import io.torsio.services.view.selection.InputWords;
import io.torsio.services.view.selection.SelectionView;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the sheet's template shows. It is public only for the template's sake. */
public record SheetContent(SelectionView selection, Texts texts, String date) {
  private static final int LONGEST_NAME_ON_PAGE_ONE = 120;
  private static final int LONGEST_SHORT_NAME = 30;

  public CandidateView subject() {
    return selection.subject();
  }

  /**
   * A name for the title block; one that would crowd page one is cut there and stands whole among
   * the input.
   */
  public String name(String key) {
    String name = selection.application().getOrDefault(key, "–").toString();
    return name.length() > LONGEST_NAME_ON_PAGE_ONE
        ? name.substring(0, name.offsetByCodePoints(LONGEST_NAME_ON_PAGE_ONE, -1)) + "…"
        : name;
  }

  /** The project and the axis, as far as they are named, and the date. */
  public String heading() {
    return Stream.of(name("project"), name("id"), date)
        .filter(part -> !part.equals("–"))
        .collect(Collectors.joining(" · "));
  }

  /** The project and the axis, for the foot of each page. */
  public String footer() {
    return Stream.of(name("project"), name("id"))
        .filter(part -> !part.equals("–"))
        .map(part -> cut(part) + " · ")
        .collect(Collectors.joining());
  }

  /** A name where there is little room. It keeps its end, in which names often differ. */
  public String cut(String name) {
    int half = LONGEST_SHORT_NAME / 2;
    return name.codePointCount(0, name.length()) <= LONGEST_SHORT_NAME
        ? name
        : name.substring(0, name.offsetByCodePoints(0, half))
            + "…"
            + name.substring(name.offsetByCodePoints(name.length(), -half));
  }

  public List<InputWords.Line> inputs(InputWords input) {
    return input.given().stream()
        .filter(line -> !line.isName() || line.understood().length() > LONGEST_NAME_ON_PAGE_ONE)
        .toList();
  }

  /** A key must come out, and a hanging load must be secured, before the coupling is touched. */
  public List<String> fittersWarnings() {
    return subject().words().warnings(Set.of("note.keyway", "note.hanging-load"));
  }
}
