package io.torsio.documents.batch;

import io.torsio.codes.Part;
import io.torsio.documents.table.Row;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.selection.Assessment;
import io.torsio.selection.Check;
import io.torsio.selection.Verdict;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.services.Orders;
import io.torsio.services.input.Draft;
import io.torsio.services.input.FieldReader;
import io.torsio.services.wording.ResultWords;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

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
  private final Batch.Options options;
  private final Batch.Sheets sheets;
  private final Texts texts;
  private final ResultWords words;
  private final boolean typedCells;

  /** With typed cells, text that is a plain number is written as a number. */
  RowSelection(Columns columns, Batch.Options options, Batch.Sheets sheets, boolean typedCells) {
    this.columns = columns;
    this.options = options;
    this.sheets = sheets;
    this.typedCells = typedCells;
    readers = List.copyOf(columns.readers().entrySet());
    texts = options.texts();
    words = new ResultWords(texts);
  }

  Outcome of(Row row) throws IOException {
    if (row.fault() != null) {
      return error(row, texts.get("batch.row", row.number(), row.fault()));
    }
    Draft draft = draft(row);
    long quantity = options.parts() ? quantity(row, draft) : 1;
    Application axis;
    try {
      axis = draft.application();
    } catch (InvalidInputException e) {
      return error(row, describe(row, e.faults()));
    }
    Assessment best = options.selector().best(axis);
    sheets.write(row.number(), draft, axis);
    Check governing = best.governing();
    Object utilisation =
        governing.utilisation().isPresent()
            ? Math.rint(governing.utilisation().getAsDouble() * 1e6) / 1e6
            : "";
    if (best.verdict() != Verdict.SUITABLE) {
      String nearest =
          texts.get("batch.nearest", best.coupling().designation())
              + " "
              + String.join(" ", words.objections(best));
      return outcome(
          row,
          Outcome.Status.NONE,
          List.of("", "", utilisation, governing.id(), remarks(nearest, best)),
          List.of(),
          0);
    }
    List<Part> parts = options.parts() ? Orders.parts(best) : List.of();
    return outcome(
        row,
        Outcome.Status.OK,
        List.of(
            best.coupling().designation(),
            Orders.completeCode(best).orElse(""),
            utilisation,
            governing.id(),
            remarks("", best)),
        parts,
        quantity);
  }

  private Draft draft(Row row) {
    Draft draft = options.defaults().copy();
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

  /** Warnings, and the torque limit for an axis that is sized for its move. */
  private String remarks(String first, Assessment best) {
    List<Finding> warnings = best.application().warnings();
    boolean limited = best.application().hasDerivedPeak() && best.verdict() == Verdict.SUITABLE;
    if (warnings.isEmpty() && !limited) {
      return first;
    }
    StringJoiner all = new StringJoiner(" ").add(first);
    words.sentences(warnings).forEach(all::add);
    words.torqueLimit(best).ifPresent(all::add);
    return all.toString().strip();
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
        row, Outcome.Status.ERROR, List.of("", "", "", "", message + beyond), List.of(), 0);
  }

  private Outcome outcome(
      Row row, Outcome.Status status, List<Object> results, List<Part> parts, long quantity) {
    int width = columns.header().size();
    List<Object> cells = new ArrayList<>(width + Outcome.COLUMNS.size());
    for (int column = 0; column < width; column++) {
      cells.add(
          typedCells && row.cell(column) instanceof String text
              ? typed(column, text)
              : row.cell(column));
    }
    cells.add(status.cell());
    cells.addAll(results);
    return new Outcome(status, cells, parts, quantity);
  }

  /** Names, and digits that a number would change such as 007 or 1.10, stay text. */
  private Object typed(int column, String text) {
    FieldReader reader = columns.readers().get(column);
    if (reader != null) {
      return reader.bareNumber(Row.unpadded(text)).map(Object.class::cast).orElse(text);
    }
    String pointed = columns.decimalMark() == ',' ? text.replace('.', ' ').replace(',', '.') : text;
    return PLAIN_NUMBER.matcher(pointed).matches() ? Double.valueOf(pointed) : text;
  }
}
