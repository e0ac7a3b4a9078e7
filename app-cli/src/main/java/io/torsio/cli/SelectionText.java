package io.torsio.cli;

import io.torsio.cli.Screen.Cell;
import io.torsio.cli.Screen.Style;
import io.torsio.i18n.Texts;
import io.torsio.selection.Assessment;
import io.torsio.selection.Check;
import io.torsio.selection.Selection;
import io.torsio.selection.Verdict;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.services.Orders;
import io.torsio.services.wording.CatalogWords;
import io.torsio.services.wording.ResultWords;
import java.util.ArrayList;
import java.util.List;

/**
 * A selection on one screen: the answer, its checks, the other couplings, and what was left open.
 */
final class SelectionText {
  private static final int BAR = 10;

  private final Screen screen;
  private final Texts texts;
  private final ResultWords words;
  private final CatalogWords catalog;

  SelectionText(Screen screen, Texts texts) {
    this.screen = screen;
    this.texts = texts;
    words = new ResultWords(texts);
    catalog = new CatalogWords(texts);
  }

  /** A checked coupling gets its verdict, where a selection gets a recommendation. */
  void write(Selection selection, boolean checked) {
    Assessment best = selection.best();
    answer(best, checked);
    screen.blank();
    checks(best);
    if (selection.candidates().size() > 1) {
      screen.blank().heading(texts.get("result.others"));
      screen.list(
          selection.candidates().stream()
              .filter(other -> !other.equals(best))
              .map(this::other)
              .toList());
    }
    screen.blank();
    Application axis = selection.application();
    labelled(
        "result.derived", String.join("; ", axis.derived().stream().map(words::derived).toList()));
    labelled("result.assumed", String.join(" ", words.sentences(selection.assumptions())));
    labelled("result.not-checked", String.join(", ", words.notChecked(best)));
  }

  static Style style(Verdict verdict) {
    return switch (verdict) {
      case SUITABLE -> Style.GOOD;
      case CONDITIONAL -> Style.DOUBTFUL;
      case UNSUITABLE -> Style.BAD;
    };
  }

  static Style style(Check check) {
    return switch (check.status()) {
      case PASS -> Style.GOOD;
      case UNCONFIRMED -> Style.DOUBTFUL;
      case FAIL -> Style.BAD;
      case SKIPPED -> Style.PLAIN;
    };
  }

  private void answer(Assessment best, boolean checked) {
    String axis =
        best.application().get(Fields.ID).map(id -> Texts.printable(id) + ": ").orElse("");
    String title = " (" + catalog.title(best.coupling().family()) + ")";
    String designation = best.coupling().designation();
    if (best.verdict() == Verdict.SUITABLE) {
      String code = Orders.completeCode(best).orElse(designation);
      screen.line(
          axis
              + (checked
                  ? code + title + ": " + words.verdict(best.verdict())
                  : texts.get("result.recommended") + ": " + code + title),
          Style.GOOD);
      screen.table(
          Orders.parts(best).stream()
              .map(
                  part ->
                      List.of(
                          Cell.of(part.quantity() + " × " + part.code().text()),
                          Cell.of(catalog.meaning(part.code()))))
              .toList());
      if (words.lacksShafts(best)) {
        screen.paragraph("  ", texts.get("result.no-code"));
      }
      List<String> screws = catalog.screws(best.coupling());
      if (!screws.isEmpty()) {
        screen.paragraph(
            "  " + texts.get("catalog.tighteningTorque") + ": ", String.join("; ", screws));
      }
      words.torqueLimit(best).ifPresent(limit -> screen.paragraph("  ", limit));
      return;
    }
    String lead =
        checked ? "" : texts.get("result.none") + ". " + texts.get("result.nearest") + ": ";
    screen.line(
        axis + lead + designation + title + (checked ? ": " : ", ") + words.verdict(best.verdict()),
        style(best.verdict()));
    words.objections(best).forEach(objection -> screen.paragraph("  ", objection));
    words
        .remedies(best)
        .ifPresent(
            remedies -> screen.paragraph("  " + texts.get("result.would-need") + ": ", remedies));
  }

  private void checks(Assessment best) {
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(
        List.of(
                Cell.of(texts.get("result.check")),
                Cell.number(texts.get("result.demand")),
                Cell.number(texts.get("result.limit")),
                Cell.of(texts.get("result.utilisation")),
                Cell.of(""))
            .stream()
            .map(cell -> cell.in(Style.BOLD))
            .toList());
    List<String> notes = new ArrayList<>();
    for (Check check : best.checks()) {
      if (check.status() != Check.Status.SKIPPED) {
        String status = words.status(check) + (best.isMakersRule(check) ? "" : " *");
        rows.add(
            List.of(
                Cell.of(words.label(check)),
                Cell.number(words.demand(check)),
                Cell.number(words.allowed(check)),
                Cell.of(bar(check)),
                Cell.of(status).in(style(check))));
        if (check.status() == Check.Status.PASS) {
          check.note().ifPresent(note -> notes.add(words.label(check) + ": " + texts.get(note)));
        }
      }
    }
    screen.table(rows);
    if (best.checks().stream()
        .anyMatch(check -> check.status() != Check.Status.SKIPPED && !best.isMakersRule(check))) {
      notes.add("* " + texts.get("result.own-rule"));
    }
    notes.add(
        String.join(
            "; ",
            best.figures().stream()
                .filter(
                    figure ->
                        !figure.id().endsWith("Force") && !figure.id().startsWith("transmitted"))
                .map(figure -> words.label(figure) + " " + words.value(figure))
                .toList()));
    words.softerSpring(best).ifPresent(notes::add);
    notes.forEach(note -> screen.paragraph("  ", note));
  }

  private String bar(Check check) {
    if (check.utilisation().isEmpty()) {
      return "";
    }
    int filled =
        (int) Math.max(0, Math.min(BAR, Math.rint(check.utilisation().getAsDouble() * BAR)));
    String percent = words.utilisation(check);
    return "█".repeat(filled)
        + "░".repeat(BAR - filled)
        + " ".repeat(Math.max(1, 6 - percent.length()))
        + percent;
  }

  private List<Cell> other(Assessment other) {
    long more = other.checks().stream().filter(Check::objects).count() - 1;
    String reason =
        other.verdict() == Verdict.SUITABLE
            ? words.headroom(other)
            : words.message(other.governing()) + (more > 0 ? " (+" + more + ")" : "");
    return List.of(
        Cell.of(other.coupling().designation()),
        Cell.of(words.verdict(other.verdict())).in(style(other.verdict())),
        Cell.of(reason));
  }

  private void labelled(String key, String text) {
    if (!text.isEmpty()) {
      screen.paragraph(texts.get(key) + ": ", text);
    }
  }
}
