package io.torsio.documents.text;

import io.torsio.i18n.Texts;
import io.torsio.services.view.catalog.EquivalentsView;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What could take a coupling's place: the best in words and side by side with it, and the rest by
 * name.
 */
public record EquivalentsText(Screen screen, Texts texts) {
  private static final int SIDE_BY_SIDE = 3;
  private static final int IN_WORDS = 3;

  public void write(EquivalentsView found) {
    screen.heading(found.lead());
    list("equivalent.other-families", found.candidates());
    list("equivalent.same-family", found.sameFamily());
    List<EquivalentsView.Equivalent> best = found.all().stream().limit(SIDE_BY_SIDE).toList();
    if (best.isEmpty()) {
      return;
    }
    List<List<Screen.Cell>> rows = new ArrayList<>();
    List<String> names = new ArrayList<>(List.of(found.coupling()));
    best.forEach(each -> names.add(each.coupling() + "  "));
    rows.add(Screen.Cell.row(List.of("", ""), names, Screen.Style.BOLD));
    for (EquivalentsView.Line line : found.lines()) {
      int at = rows.size() - 1;
      rows.add(
          Stream.concat(
                  Stream.of(
                      Screen.Cell.of(line.label()),
                      Screen.Cell.of(line.unit()),
                      Screen.Cell.number(line.original())),
                  best.stream().map(each -> cell(each.cells().get(at))))
              .toList());
    }
    screen
        .blank()
        .table(rows)
        .paragraph("  ", texts.get("equivalent.legend", "!", "?"))
        .blank()
        .paragraph("", texts.get("equivalent.check"));
    found.caveats().forEach(caveat -> screen.paragraph("  - ", caveat));
  }

  private void list(String heading, List<EquivalentsView.Equivalent> equivalents) {
    if (!equivalents.isEmpty()) {
      screen.blank().heading(texts.get(heading));
    }
    for (EquivalentsView.Equivalent each : equivalents.stream().limit(IN_WORDS).toList()) {
      screen.unbroken("  " + each.code() + "  (" + each.maker() + ", " + each.edition() + ")");
      screen.paragraph("      ", each.inWords());
    }
    List<String> rest =
        equivalents.stream().skip(IN_WORDS).map(EquivalentsView.Equivalent::coupling).toList();
    if (!rest.isEmpty()) {
      screen.paragraph("  ", texts.get("equivalent.more", rest));
    }
  }

  private static Screen.Cell cell(EquivalentsView.Cell cell) {
    return cell.status().equals("pass")
        ? Screen.Cell.number(cell.text() + "  ")
        : Screen.Cell.number(cell.text() + (cell.status().equals("fail") ? " !" : " ?"))
            .in(SelectionText.style(cell.status()));
  }
}
