package io.torsio.documents.table.text;

import io.torsio.documents.table.Row;
import io.torsio.documents.table.Rows;
import io.torsio.documents.table.TableLimits;
import io.torsio.files.ScratchFile;
import io.torsio.files.json.FlatObject;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.message.Spelling;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * JSON Lines as a table whose header is every key that some line has. The last line may bring a new
 * key, so the lines are read twice, by way of a scratch file.
 */
final class JsonLinesRows implements Rows {
  private final ScratchFile copy;
  private final List<String> keys = new ArrayList<>();
  private final Map<String, Integer> byKey = new HashMap<>();
  private final Map<String, Integer> byFoldedKey = new HashMap<>();
  private @Nullable BufferedReader lines;
  private long number;

  private JsonLinesRows(ScratchFile copy) {
    this.copy = copy;
  }

  static Rows open(String source, BufferedReader text) throws IOException {
    JsonLinesRows rows = new JsonLinesRows(ScratchFile.create());
    try {
      rows.collectKeys(source, text);
      return rows;
    } catch (IOException | RuntimeException e) {
      rows.close();
      throw e;
    }
  }

  @Override
  public @Nullable Row next() throws IOException {
    if (lines == null) {
      lines = Files.newBufferedReader(copy.path());
      return new Row(0, keys, null);
    }
    String line = lines.readLine();
    if (line == null) {
      return null;
    }
    Object[] cells = new Object[keys.size()];
    Arrays.fill(cells, "");
    FlatObject object = line.isBlank() ? new FlatObject(List.of(), null) : FlatObject.parse(line);
    Message fault = object.fault() == null ? null : Message.of("table.not-json-line");
    BitSet seen = new BitSet();
    for (FlatObject.Member member : object.members()) {
      int column = column(member.key());
      fault = seen.get(column) ? Message.of("table.repeated-key", member.key()) : fault;
      seen.set(column);
      cells[column] =
          member.value() instanceof FlatObject.Nested nested ? nested.json() : member.value();
    }
    return new Row(++number, Arrays.asList(cells), fault);
  }

  @Override
  public void close() throws IOException {
    try (copy) {
      if (lines != null) {
        lines.close();
      }
    }
  }

  private void collectKeys(String source, BufferedReader text) throws IOException {
    try (Writer out =
        new OutputStreamWriter(Files.newOutputStream(copy.path()), StandardCharsets.UTF_8)) {
      char[] buffer = new char[1 << 15];
      long line = 1;
      int length = 0;
      for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
        for (int i = 0; i < count; i++) {
          line += buffer[i] == '\n' ? 1 : 0;
          length = buffer[i] == '\n' || buffer[i] == '\r' ? 0 : length + 1;
          if (length > TableLimits.LINE) {
            throw TableLimits.tooLong(source, line);
          }
        }
        out.write(buffer, 0, count);
      }
    }
    try (BufferedReader all = Files.newBufferedReader(copy.path())) {
      long line = 0;
      for (String json = all.readLine(); json != null; json = all.readLine()) {
        line++;
        FlatObject.parse(json).members().forEach(member -> column(member.key()));
        if (byKey.size() > TableLimits.COLUMNS) {
          throw TableLimits.tooLong(source, line);
        }
      }
    }
    if (keys.isEmpty()) {
      throw InvalidInputException.Kind.UNREADABLE.of(source, "table.not-json-line");
    }
  }

  /** Keys that differ only in case or punctuation are one column. */
  private int column(String key) {
    return byKey.computeIfAbsent(
        key,
        unused ->
            byFoldedKey.computeIfAbsent(
                Spelling.fold(key),
                folded -> {
                  keys.add(key);
                  return keys.size() - 1;
                }));
  }
}
