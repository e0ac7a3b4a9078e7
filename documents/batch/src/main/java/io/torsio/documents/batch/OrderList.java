package io.torsio.documents.batch;

import io.torsio.codes.OrderCode;
import io.torsio.codes.Part;
import io.torsio.documents.table.TableFormat;
import io.torsio.documents.table.TableWriter;
import io.torsio.documents.table.writing.TableWriters;
import io.torsio.i18n.Texts;
import io.torsio.message.Message;
import io.torsio.quantity.Length;
import io.torsio.services.view.catalog.CodeWords;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * The summed order list, with where each part goes and which axes it leaves out. Couplings with the
 * same code but other bores stay separate lines. Not thread-safe.
 */
final class OrderList {
  private static final List<String> KEYS = List.of("code", "quantity", "description", "axes");
  private static final Comparator<OrderCode> ORDER =
      Comparator.comparing((OrderCode code) -> code.coupling().designation())
          .thenComparing(OrderCode::form)
          .thenComparingDouble(
              code -> code.hubBore().or(code::motorBore).map(Length::value).orElse(0.0))
          .thenComparingDouble(code -> code.loadBore().map(Length::value).orElse(0.0));

  private final Texts texts;
  private final Map<OrderCode, Use> uses = new HashMap<>();
  private final Map<String, Use> leftOut = new TreeMap<>();

  /**
   * How many there are of something, and on which axes. A long list names only the first of them.
   */
  private final class Use {
    private static final int MOST_CHARACTERS = 2000;

    private final StringJoiner names = new StringJoiner(", ");
    private long unnamed;
    private long quantity;

    void add(AxisView axis, long more) {
      quantity += more;
      if (names.length() < MOST_CHARACTERS) {
        names.add(Texts.printable(axis.name()));
      } else {
        unnamed++;
      }
    }

    String axes() {
      return unnamed == 0 ? names.toString() : names + " " + texts.get("case.more", unnamed);
    }
  }

  OrderList(Texts texts) {
    this.texts = texts;
  }

  void add(AxisView axis) {
    if (axis.governing().status() != RowView.Status.OK) {
      leftOut.computeIfAbsent(axis.governing().ending(), ending -> new Use()).add(axis, 0);
    }
    for (Part part : axis.quantity() > 0 ? axis.parts() : List.<Part>of()) {
      uses.computeIfAbsent(part.code(), code -> new Use())
          .add(axis, part.quantity() * axis.quantity());
    }
  }

  OrderView view() {
    CodeWords words = new CodeWords(texts);
    return new OrderView(
        uses.entrySet().stream()
            .sorted(Map.Entry.comparingByKey(ORDER))
            .map(
                use ->
                    new OrderView.Line(
                        use.getKey().text(),
                        use.getValue().quantity,
                        words.meaning(use.getKey()),
                        use.getValue().axes()))
            .toList(),
        leftOut.entrySet().stream()
            .map(
                axes ->
                    new OrderView.LeftOut(
                        Message.of("batch.left-out." + axes.getKey()), axes.getValue().axes()))
            .toList());
  }

  /**
   * A workbook is for people, so it has their headings and names what was left out. The other
   * formats are for programs.
   */
  void write(OutputStream out, TableFormat format, TableWriter.Dialect dialect) throws IOException {
    boolean forPeople = format == TableFormat.XLSX;
    OrderView order = view();
    try (TableWriter writer =
        TableWriters.start(
            format,
            dialect,
            out,
            forPeople
                ? KEYS.stream().map(key -> texts.get("batch.order." + key)).toList()
                : KEYS)) {
      for (OrderView.Line line : order.lines()) {
        writer.write(
            List.of(line.code(), (double) line.quantity(), line.description(), line.axes()));
      }
      for (OrderView.LeftOut axes : forPeople ? order.leftOut() : List.<OrderView.LeftOut>of()) {
        writer.write(
            List.of(
                "",
                "",
                new TableWriter.Marked(texts.get(axes.why()), TableWriter.Tone.BAD),
                axes.axes()));
      }
      writer.finish();
    }
  }
}
