package io.torsio.documents.batch.layout;

import io.torsio.documents.table.Grid;
import io.torsio.documents.table.Row;
import io.torsio.message.InvalidInputException;
import io.torsio.selection.axis.Fields;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Refuses a sheet with values that stand outside its list, where they would be lost. */
record Misplaced(SheetChoice sheet, Reading reading) {
  /** Names and values right of an empty column belong to no row of the list. */
  void refuseBlockBeside(int width, List<Row> sample) {
    List<Row> rows =
        Stream.concat(sheet.header().rows().stream(), sample.stream().limit(Grid.ROWS_ABOVE_HEADER))
            .toList();
    int gap =
        IntStream.range(0, width)
            .dropWhile(at -> sheet.header().name(at).isEmpty())
            .filter(at -> rows.stream().noneMatch(row -> row.isOwn(at)))
            .findFirst()
            .orElse(width);
    for (Row row : gap < width ? rows : List.<Row>of()) {
      List<Object> beside =
          IntStream.range(0, width).mapToObj(at -> at > gap ? row.cell(at) : "").toList();
      TitleBlock.of(List.of(new Row(row.number(), beside, null)), reading.headings())
          .entries()
          .forEach(entry -> entry.refuseAmongRows(reading));
    }
  }

  /**
   * Axes above the header would be lost. A title block has no peak torque with a number under it.
   */
  void refuseListAbove() {
    List<Row> titles = sheet.titles();
    for (int i = 0; i + 1 < titles.size(); i++) {
      Row row = titles.get(i);
      List<Row> below = titles.subList(i + 1, titles.size());
      if (Cells.own(row)
          .filter(column -> reading.headings().names(row.text(column), Fields.PEAK_TORQUE))
          .anyMatch(column -> below.stream().anyMatch(next -> Cells.isNumber(next.text(column))))) {
        throw InvalidInputException.of(
            reading.source(), "batch.second-table", sheet.header().main().number());
      }
    }
  }
}
