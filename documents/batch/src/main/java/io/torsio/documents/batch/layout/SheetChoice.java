package io.torsio.documents.batch.layout;

import io.torsio.documents.batch.heading.Headings;
import io.torsio.documents.table.Book;
import io.torsio.documents.table.Grid;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.TableFormat;
import io.torsio.documents.table.TableLimits;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.selection.axis.Field;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One sheet of a book, with its header found and its axes in rows.
 *
 * @param titles the rows above the header
 */
record SheetChoice(Book.Sheet sheet, Grid grid, Header header, List<Row> titles, boolean turned) {

  /** The first sheet with the best kind of list. What the others hold is named. */
  static SheetChoice of(Book book, @Nullable String name, Reading reading, Remarks remarks)
      throws IOException {
    List<Book.Sheet> eligible = book.sheets(name);
    List<Book.Sheet> examined =
        Stream.concat(eligible.stream(), book.sheets().stream())
            .distinct()
            .limit(TableLimits.SHEETS)
            .toList();
    Map<Book.Sheet, List<Message>> unread = new LinkedHashMap<>();
    Map<Book.Sheet, Map<String, String>> texts = new LinkedHashMap<>();
    SheetChoice best = null;
    for (Book.Sheet sheet : examined) {
      boolean needed = sheet.equals(eligible.get(0)) || (best == null && eligible.contains(sheet));
      SheetChoice each = readable(book, sheet, reading, needed);
      if (each != null && examined.size() > 1) {
        unread.put(sheet, each.asUnread(name != null, reading.headings()));
        texts.put(
            sheet,
            each.isAList() ? Map.of() : TitleBlock.of(each.grid.top(), reading.headings()).texts());
      }
      if (each != null && eligible.contains(sheet) && (best == null || each.rank() > best.rank())) {
        best = each;
      }
    }
    if (best == null) {
      throw InvalidInputException.Kind.UNREADABLE.of(reading.source(), "table.empty");
    }
    if (examined.size() == 1) {
      return best;
    }
    remarks.understanding.add(Message.of("batch.sheet", best.sheet.name()));
    remarks.understanding.add(Message.of("table.unread-sheets", book.sheetsBeside(best.sheet)));
    unread.remove(best.sheet);
    texts.remove(best.sheet);
    texts.forEach(
        (other, cells) ->
            cells.forEach((place, text) -> remarks.asides.put(other.name() + "!" + place, text)));
    unread.values().stream()
        .flatMap(List::stream)
        .forEach(message -> remarks.warnAll(new Finding("sheet", message)));
    if (book.sheets().size() > TableLimits.SHEETS && name == null) {
      remarks.warnAll("sheet", "batch.more-sheets", TableLimits.SHEETS);
    }
    return Objects.requireNonNull(read(book, best.sheet, reading));
  }

  /** A sheet that is not needed may be past a limit. */
  private static @Nullable SheetChoice readable(
      Book book, Book.Sheet sheet, Reading reading, boolean needed) throws IOException {
    try {
      return read(book, sheet, reading);
    } catch (InvalidInputException e) {
      if (needed) {
        throw e;
      }
      return null;
    }
  }

  /** Null for an empty sheet. */
  private static @Nullable SheetChoice read(Book book, Book.Sheet sheet, Reading reading)
      throws IOException {
    Grid grid = book.read(sheet);
    if (grid.top().isEmpty()) {
      return null;
    }
    Header header = Header.find(grid.top(), reading);
    Turning.Turned turned =
        grid.format() == TableFormat.JSONL || (header.mapped() > 0 && Header.sizes(header.fields()))
            ? null
            : Turning.of(grid, header, reading.headings()).orElse(null);
    if (turned == null) {
      List<Row> titles = grid.top().subList(0, grid.top().indexOf(header.rows().get(0)));
      return new SheetChoice(sheet, grid, header, titles, false);
    }
    if (!grid.isWhole()) {
      throw InvalidInputException.of(reading.source(), "batch.turned-too-long", Grid.SAMPLE_ROWS);
    }
    Grid upright = Grid.of(new ArrayDeque<>(turned.rows())::poll);
    return new SheetChoice(
        sheet, upright, Header.find(upright.top(), reading), turned.titles(), true);
  }

  /** A cover's names and values look like one axis in a column, or like a header with no torque. */
  private int rank() {
    long below = grid.sample().stream().filter(row -> row.number() > header.lastNumber()).count();
    if (Header.sizes(header.fields())) {
      return (Header.sizesSurely(header.fields()) ? 2 : 1) * Grid.SAMPLE_ROWS
          + (int) Math.min(below, turned ? 2 : 1) * (turned ? 1 : 2);
    }
    return header.rank();
  }

  private boolean isAList() {
    return Header.sizesSurely(header.fields())
        || (Header.sizes(header.fields()) && !turned && header.fields().size() > 1)
        || header.fields().stream().filter(field -> field.kind() == Field.Kind.QUANTITY).count()
            > 2;
  }

  /** A user who has named a sheet knows of the other lists. */
  private List<Message> asUnread(boolean named, Headings headings) {
    if (isAList()) {
      return named || rank() % Grid.SAMPLE_ROWS == 0
          ? List.of()
          : List.of(
              Message.of(
                  headings.areOfAxes() ? "batch.other-sheet" : "motor.other-sheet", sheet.name()));
    }
    return TitleBlock.of(grid.top(), headings).entries().stream()
        .filter(entry -> headings.areOfAxes() && entry.meaning().field().kind() != Field.Kind.TEXT)
        .map(
            entry ->
                Message.of("batch.unused-cell", sheet.name() + "!" + entry.place(), entry.shown()))
        .toList();
  }
}
