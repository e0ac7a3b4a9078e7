package io.torsio.documents.batch;

import io.torsio.codes.Part;
import io.torsio.documents.table.Row;
import io.torsio.files.json.Literal;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.selection.Assessment;
import io.torsio.selection.Check;
import io.torsio.selection.Selection;
import io.torsio.selection.Selector;
import io.torsio.selection.Verdict;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.services.Orders;
import io.torsio.services.calculation.AxisInput;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.input.Draft;
import io.torsio.services.input.FieldReader;
import io.torsio.services.view.CandidateWords;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Selects the coupling of one row. Only that coupling, or the nearest one, gets any words.
 * Thread-safe.
 */
final class RowSelection {
  private static final Set<String> NOT_GIVEN =
      Set.of("-", "--", "–", "—", "n/a", "na", "n.a.", "n. a.", "k.a.", "k. a.", "n.d.", "n/d");
  private static final Pattern PLAIN_NUMBER =
      Pattern.compile("-?(0|[1-9][0-9]{0,8})(\\.[0-9]{0,5}[1-9])?");

  private final Columns columns;
  private final List<Map.Entry<Integer, FieldReader>> readers;
  private final AxisInput defaults;
  private final Selector selector;
  private final Calculation.@Nullable Receiver receiver;
  private final Texts texts;
  private final boolean listsParts;
  private final boolean typedCells;

  /** With typed cells, text that is a plain number is written as a number. */
  RowSelection(
      Columns columns,
      BatchRequest request,
      AxisInput defaults,
      Selector selector,
      Calculation.@Nullable Receiver receiver,
      boolean typedCells) {
    this.columns = columns;
    this.defaults = defaults;
    this.selector = selector;
    this.receiver = receiver;
    this.typedCells = typedCells;
    readers = List.copyOf(columns.readers().entrySet());
    texts = request.texts();
    listsParts = request.parts() != null;
  }

  boolean hasReceiver() {
    return receiver != null;
  }

  Outcome of(Row row) throws IOException {
    if (row.fault() != null) {
      return error(row, texts.get("batch.row", row.number(), row.fault()));
    }
    Draft draft = draft(row);
    long quantity = listsParts ? quantity(row, draft) : 1;
    Application axis;
    try {
      axis = draft.application();
    } catch (InvalidInputException e) {
      return error(row, describe(row, e.faults()));
    }
    if (receiver != null) {
      Selection selection = selector.select(axis);
      receiver.receive(
          row.number(), new Calculation(defaults.with(draft), selection, selection.best()));
    }
    Assessment best = selector.best(axis);
    boolean suitable = best.verdict() == Verdict.SUITABLE;
    Check governing = best.governing();
    RowView view =
        new RowView(
            row.text(0),
            suitable ? RowView.Status.OK : RowView.Status.NONE,
            suitable ? best.coupling().designation() : "",
            suitable ? Orders.completeCode(best).orElse("") : "",
            governing.utilisation().isPresent()
                ? Math.rint(governing.utilisation().getAsDouble() * 1e6) / 1e6
                : null,
            governing.id(),
            message(best));
    return outcome(row, view, suitable && listsParts ? Orders.parts(best) : List.of(), quantity);
  }

  private Draft draft(Row row) {
    Draft draft = defaults.draft().copy();
    for (Map.Entry<Integer, FieldReader> column : readers) {
      Object cell = row.cell(column.getKey());
      FieldReader reader = column.getValue();
      if (cell instanceof String text) {
        String value = Row.unpadded(text);
        if (isGiven(value)) {
          draft.put(reader, value);
        }
      } else if (cell instanceof Row.UnsavedFormula && reader.field().kind() != Field.Kind.TEXT) {
        draft.refuse(
            List.of(Finding.of(reader.field().key(), "batch.unsaved-formula", cell.toString())));
      } else {
        draft.put(reader, cell);
      }
    }
    return draft;
  }

  private long quantity(Row row, Draft draft) {
    String text = columns.quantity() < 0 ? "" : row.text(columns.quantity());
    if (!isGiven(text)) {
      return 1;
    }
    // Only zeros may follow a mark, and not three of them: 1.000 is one or a thousand.
    if (text.matches("[0-9]{1,9}([.,]00?)?")) {
      return Long.parseLong(text.replaceFirst("[.,].*", ""));
    }
    draft.refuse(List.of(Finding.of(columns.name(columns.quantity()), "batch.bad-quantity", text)));
    return 0;
  }

  private static boolean isGiven(String text) {
    return !text.isEmpty()
        && (Character.isDigit(text.charAt(0))
            || !NOT_GIVEN.contains(text.toLowerCase(Locale.ROOT)));
  }

  /** What speaks against the nearest coupling, warnings, and the torque to limit the drive to. */
  private String message(Assessment best) {
    CandidateWords words = new CandidateWords(best, texts);
    List<String> sentences = new ArrayList<>();
    if (best.verdict() != Verdict.SUITABLE) {
      sentences.add(texts.get("batch.nearest", best.coupling().designation()));
      sentences.addAll(words.objections());
    }
    best.application().warnings().forEach(warning -> sentences.add(texts.get(warning.message())));
    if (best.verdict() == Verdict.SUITABLE) {
      sentences.add(words.torqueLimit());
    }
    return String.join(" ", sentences).strip();
  }

  private String describe(Row row, List<Finding> faults) {
    StringJoiner all = new StringJoiner(" ");
    for (Finding fault : faults) {
      String column =
          readers.stream()
              .filter(reader -> reader.getValue().field().key().equals(fault.field()))
              .map(reader -> columns.name(reader.getKey()))
              .findFirst()
              .orElse(fault.field());
      all.add(texts.get("batch.cell", row.number(), column, fault.message()));
    }
    return all.toString();
  }

  /** Cells beyond the header have no column, so the message keeps them. */
  private Outcome error(Row row, String message) {
    columns.secondTable().refuseIfHeader(new Row(row.number(), row.cells(), null));
    int width = columns.header().size();
    String beyond =
        row.filledWidth() > width ? " " + row.cells().subList(width, row.filledWidth()) : "";
    return outcome(
        row,
        new RowView(row.text(0), RowView.Status.ERROR, "", "", null, "", message + beyond),
        List.of(),
        0);
  }

  private Outcome outcome(Row row, RowView view, List<Part> parts, long quantity) {
    int width = columns.header().size();
    List<Object> cells = new ArrayList<>(width + RowView.COLUMNS.size());
    for (int column = 0; column < width; column++) {
      cells.add(typedCells ? typed(column, row.cell(column)) : row.cell(column));
    }
    cells.addAll(view.cells());
    return new Outcome(view, cells, parts, quantity);
  }

  /** Names, and digits that a number would change such as 007 or 1.10, stay text. */
  private Object typed(int column, Object cell) {
    FieldReader reader = columns.readers().get(column);
    if (cell instanceof Literal number) {
      boolean counts =
          reader == null
              ? PLAIN_NUMBER.matcher(number.toString()).matches()
              : reader.field().kind() == Field.Kind.QUANTITY;
      return counts ? (Object) number.doubleValue() : number.toString();
    }
    if (!(cell instanceof String text)) {
      return cell;
    }
    if (reader != null) {
      return reader.bareNumber(Row.unpadded(text)).map(Object.class::cast).orElse(text);
    }
    String pointed = columns.decimalMark() == ',' ? text.replace('.', ' ').replace(',', '.') : text;
    return PLAIN_NUMBER.matcher(pointed).matches() ? Double.valueOf(pointed) : text;
  }
}
