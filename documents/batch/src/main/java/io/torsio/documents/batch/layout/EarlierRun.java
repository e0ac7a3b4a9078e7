package io.torsio.documents.batch.layout;

import io.torsio.documents.table.Row;
import io.torsio.i18n.Texts;
import io.torsio.message.Message;
import io.torsio.selection.Verdict;
import io.torsio.services.spi.KeptResult;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The columns of an earlier result: what it came to, and what its messages say of things that the
 * result itself has lost, such as formulas, strikes and titles. Immutable.
 */
record EarlierRun(
    int column,
    int status,
    int coupling,
    int orderCode,
    Pattern total,
    Pattern struck,
    List<Pattern> unused) {
  private static final String PLACEHOLDER = "§§";

  /** Null for a list that is no result. */
  static @Nullable EarlierRun of(List<Column> columns, Reading reading) {
    for (int at = 0; at < columns.size(); at++) {
      if (columns.get(at).role() == Column.Role.EARLIER_RESULT
          && columns.get(at).name().startsWith("message")) {
        List<Texts> languages = reading.fields().textsInAllLanguages();
        return new EarlierRun(
            at,
            last(columns, "status"),
            last(columns, "coupling"),
            last(columns, "orderCode"),
            Pattern.compile(String.join("|", patterns(languages, "batch.total"))),
            Pattern.compile(String.join("|", patterns(languages, "batch.struck-row"))),
            patterns(languages, "batch.unused-cell").stream().map(Pattern::compile).toList());
      }
    }
    return null;
  }

  /** Null for a row that had an error, or that has been added since. */
  @Nullable KeptResult resultOf(Row row) {
    String was = status < 0 || coupling < 0 ? "" : row.text(status);
    if (was.equals("ok") && !row.text(coupling).isEmpty()) {
      return new KeptResult(
          row.text(coupling), orderCode < 0 ? "" : row.text(orderCode), Verdict.SUITABLE, Map.of());
    }
    return was.equals("none") ? new KeptResult("", "", Verdict.UNSUITABLE, Map.of()) : null;
  }

  boolean wasTotal(Row row) {
    return total.matcher(row.text(column)).lookingAt();
  }

  boolean wasStruck(Row row) {
    return struck.matcher(row.text(column)).lookingAt();
  }

  /** They stay until the user takes them out of the message. */
  List<Message> unusedCells(Row row) {
    return unused.stream()
        .flatMap(pattern -> pattern.matcher(row.text(column)).results())
        .map(found -> Message.of("batch.unused-cell", found.group(1), found.group(2)))
        .toList();
  }

  /** Of several results, the last is the newest. */
  private static int last(List<Column> columns, String name) {
    return Column.where(
            columns,
            column -> column.role() == Column.Role.EARLIER_RESULT && column.name().startsWith(name))
        .max()
        .orElse(-1);
  }

  private static List<String> patterns(List<Texts> languages, String key) {
    return languages.stream()
        .map(
            texts ->
                Pattern.quote(texts.get(key, PLACEHOLDER, PLACEHOLDER))
                    .replace(PLACEHOLDER, "\\E(.{1,300}?)\\Q"))
        .toList();
  }
}
