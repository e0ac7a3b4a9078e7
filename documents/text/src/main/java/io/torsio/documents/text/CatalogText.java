package io.torsio.documents.text;

import io.torsio.documents.text.Screen.Cell;
import io.torsio.documents.text.Screen.Style;
import io.torsio.i18n.Texts;
import io.torsio.services.view.catalog.FamiliesView;
import io.torsio.services.view.catalog.FamilyView;
import io.torsio.services.view.catalog.FamilyWords;
import io.torsio.services.view.catalog.OrderCodeView;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The catalogue and its codes as text. */
public record CatalogText(Screen screen, Texts texts) {
  private static final int SIZES_ACROSS = 5;

  public void code(OrderCodeView code) {
    screen
        .heading(code.orderLine())
        .paragraph("", code.meaning())
        .labelled("", Objects.requireNonNullElse(code.toConfirm(), ""))
        .labelled("", Objects.requireNonNullElse(code.note(), ""))
        .blank()
        .heading(texts.get("result.parts"))
        .columns(SelectionText.parts(code.parts()));
    code.replacement().forEach(this::section);
  }

  public void list(FamiliesView catalogue) {
    for (FamiliesView.Summary family : catalogue.families()) {
      screen
          .heading(family.code() + "  " + family.title() + ", " + family.maker())
          .table(
              family.words().overview().stream()
                  .map(
                      line ->
                          Cell.row(line.subList(0, 1), line.subList(1, line.size()), Style.PLAIN))
                  .toList())
          .blank();
    }
    screen.paragraph("", texts.get("cli.more-catalog"));
  }

  public void show(FamilyView family) {
    FamilyWords words = family.words();
    screen
        .heading(family.code() + "  " + family.title())
        .paragraph("", words.source())
        .blank()
        .columns(
            words.facts().entrySet().stream().map(fact -> List.of(fact.getKey(), fact.getValue())));
    for (FamilyWords some : words.inGroupsOf(SIZES_ACROSS)) {
      table("catalog.size", some.designations(), some.table());
      table("catalog.hubTorques", some.designations(), some.hubTable());
    }
    section(texts.get("catalog.notes"), words.notes());
    section(
        texts.get("code.key"),
        words.codeKey().entrySet().stream().map(it -> it.getKey() + ": " + it.getValue()).toList());
    section(texts.get("catalog.procedure"), words.procedure());
    words.advice().forEach(sentence -> screen.paragraph("  - ", sentence));
    words.guidance().forEach(this::section);
  }

  private void section(String heading, List<String> sentences) {
    screen.blank().heading(heading);
    sentences.forEach(sentence -> screen.paragraph("  - ", sentence));
  }

  private void table(String title, List<String> sizes, List<FamilyWords.Row> figures) {
    if (figures.isEmpty()) {
      return;
    }
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(Cell.row(List.of("", "", ""), sizes, Style.BOLD));
    for (FamilyWords.Row figure : figures) {
      List<String> names = List.of(figure.label(), figure.symbol(), figure.unit());
      rows.add(Cell.row(names, figure.cells(), Style.PLAIN));
    }
    screen.blank().heading(texts.get(title)).table(rows);
  }
}
