package io.torsio.documents.batch.layout;

import io.torsio.documents.table.Row;
import io.torsio.i18n.Texts;
import io.torsio.message.Message;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What an earlier result's messages say of things that the result itself has lost: formulas,
 * strikes and titles. Immutable.
 */
record EarlierRun(int column, Pattern total, Pattern struck, List<Pattern> unused) {
  private static final String PLACEHOLDER = "§§";

  /** Null for a list that is no result. */
  static @Nullable EarlierRun of(List<Column> columns, Reading reading) {
    for (int at = 0; at < columns.size(); at++) {
      if (columns.get(at).role() == Column.Role.EARLIER_RESULT
          && columns.get(at).name().startsWith("message")) {
        List<Texts> languages = reading.fields().textsInAllLanguages();
        return new EarlierRun(
            at,
            Pattern.compile(String.join("|", patterns(languages, "batch.total"))),
            Pattern.compile(String.join("|", patterns(languages, "batch.struck-row"))),
            patterns(languages, "batch.unused-cell").stream().map(Pattern::compile).toList());
      }
    }
    return null;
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

  private static List<String> patterns(List<Texts> languages, String key) {
    return languages.stream()
        .map(
            texts ->
                Pattern.quote(texts.get(key, PLACEHOLDER, PLACEHOLDER))
                    .replace(PLACEHOLDER, "\\E(.{1,300}?)\\Q"))
        .toList();
  }
}
