package io.torsio.documents.table.writing;

import com.fasterxml.jackson.core.JsonGenerator;
import io.torsio.documents.table.TableWriter;
import io.torsio.files.json.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes one JSON object a line. An empty cell is null. */
final class JsonLinesWriter implements TableWriter {
  private final JsonGenerator json;
  private final String[] keys;

  /** Of columns with the same name the last keeps it, so that a result's keys stay fixed. */
  JsonLinesWriter(OutputStream out, List<String> header) throws IOException {
    json = Json.stream(out);
    keys = new String[header.size()];
    Set<String> taken = new HashSet<>();
    for (int i = keys.length - 1; i >= 0; i--) {
      keys[i] = header.get(i);
      while (keys[i].isEmpty() || !taken.add(keys[i])) {
        keys[i] += "#" + (i + 1);
      }
    }
  }

  @Override
  public void write(List<?> cells) throws IOException {
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    for (int i = 0; i < keys.length; i++) {
      Object cell = cells.get(i);
      boolean typed = cell instanceof Number || cell instanceof Boolean;
      row.put(
          keys[i],
          cell instanceof Nested nested
              ? nested.value()
              : typed ? cell : cell.equals("") ? null : cell.toString());
    }
    json.writePOJO(row);
    json.writeRaw('\n');
  }

  @Override
  public void finish() throws IOException {
    json.close();
  }
}
