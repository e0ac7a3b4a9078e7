package io.torsio.cli;

import io.torsio.catalog.Catalog;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.catalog.Figure;
import io.torsio.cli.Screen.Cell;
import io.torsio.cli.Screen.Style;
import io.torsio.i18n.Texts;
import io.torsio.services.wording.CatalogWords;
import java.util.ArrayList;
import java.util.List;

/** The catalogue as text. */
final class CatalogText {
  private static final int SIZES_ACROSS = 5;
  private static final List<Figure<?>> HEADLINE =
      List.of(
          Figure.NOMINAL_TORQUE,
          Figure.MAX_SPEED,
          Figure.MAX_BORE,
          Figure.INERTIA,
          Figure.TORSIONAL_STIFFNESS);

  private final Screen screen;
  private final Texts texts;
  private final CatalogWords words;

  CatalogText(Screen screen, Texts texts) {
    this.screen = screen;
    this.texts = texts;
    words = new CatalogWords(texts);
  }

  void list(Catalog catalog) {
    for (Family family : catalog.families()) {
      screen.heading(family.code() + "  " + words.title(family) + ", " + family.maker());
      List<List<Cell>> rows = new ArrayList<>();
      rows.add(
          row(
              Cell.of(""),
              HEADLINE.stream().map(figure -> Cell.number(family.symbol(figure))).toList()));
      for (Coupling coupling : family.couplings()) {
        rows.add(
            row(
                Cell.of(coupling.designation()),
                HEADLINE.stream()
                    .map(
                        figure ->
                            Cell.number(
                                coupling
                                    .get(figure)
                                    .map(value -> texts.notation().quantity(value, 4))
                                    .orElse("")))
                    .toList()));
      }
      screen.table(rows).blank();
    }
    screen.paragraph("", texts.get("cli.more-catalog"));
  }

  void show(Family family, List<Coupling> sizes) {
    screen
        .heading(family.code() + "  " + words.title(family))
        .paragraph("", words.source(family))
        .blank();
    screen.table(
        words.facts(family).entrySet().stream()
            .map(fact -> List.of(Cell.of(fact.getKey()), Cell.of(fact.getValue())))
            .toList());
    for (int first = 0; first < sizes.size(); first += SIZES_ACROSS) {
      List<Coupling> some = sizes.subList(first, Math.min(sizes.size(), first + SIZES_ACROSS));
      table("catalog.size", some, words.table(some));
      table("catalog.hubTorques", some, words.hubTable(some));
    }
    words
        .guidance(family)
        .forEach(
            (heading, sentences) -> {
              screen.blank().heading(heading);
              sentences.forEach(sentence -> screen.paragraph("  - ", sentence));
            });
  }

  private void table(String title, List<Coupling> sizes, List<CatalogWords.Row> figures) {
    if (figures.isEmpty()) {
      return;
    }
    List<List<Cell>> rows = new ArrayList<>();
    List<Cell> head = new ArrayList<>(List.of(Cell.of(""), Cell.of("")));
    sizes.forEach(size -> head.add(Cell.number(size.designation()).in(Style.BOLD)));
    rows.add(row(Cell.of(""), head));
    for (CatalogWords.Row figure : figures) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.of(figure.symbol()), Cell.of(figure.unit())));
      figure.cells().forEach(cell -> cells.add(Cell.number(cell)));
      rows.add(row(Cell.of(figure.label()), cells));
    }
    screen.blank().heading(texts.get(title)).table(rows);
  }

  private static List<Cell> row(Cell first, List<Cell> rest) {
    List<Cell> row = new ArrayList<>(rest);
    row.add(0, first);
    return row;
  }
}
