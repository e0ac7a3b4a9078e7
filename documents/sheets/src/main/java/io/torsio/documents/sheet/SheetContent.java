package io.torsio.documents.sheet;

import io.torsio.i18n.Texts;
import io.torsio.services.view.FindingView;
import io.torsio.services.view.check.CandidateView;
import io.torsio.services.view.selection.InputWords;
import io.torsio.services.view.selection.SelectionView;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the sheet's template shows. It is public only for the template's sake. */
public record SheetContent(
    SelectionView selection, Texts texts, String paper, String date, boolean cardAlone) {
  private static final int LONGEST_NAME_ON_PAGE_ONE = 120;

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

  public List<InputWords.Line> inputs() {
    return selection.input().given().stream()
        .filter(line -> !line.isName() || line.understood().length() > LONGEST_NAME_ON_PAGE_ONE)
        .toList();
  }

  /** A key must come out, and a hanging load must be secured, before the coupling is touched. */
  public List<FindingView> fittersWarnings() {
    return selection.warnings().stream()
        .filter(
            warning ->
                List.of("note.keyway", "note.hanging-load")
                    .contains(warning.finding().message().key()))
        .toList();
  }

  public String css() {
    try (InputStream in =
        Objects.requireNonNull(SheetContent.class.getResourceAsStream("sheet.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          + "@page { size: "
          + paper
          + "; }";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
