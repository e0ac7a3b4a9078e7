package io.torsio.documents.table;

import com.fasterxml.jackson.core.JsonGenerator;
import io.torsio.documents.json.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Writes one JSON object a line. An empty cell is null. */
final class JsonLinesWriter implements TableWriter {
  private final JsonGenerator json;
  private final String[] keys;

  /** Of columns with the same name the last keeps it, so that a result's keys stay fixed. */
  JsonLinesWriter(OutputStream out, List<String> header) throws IOException {
    json = Json.FACTORY.createGenerator(out).setRootValueSeparator(null);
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
    json.writeStartObject();
    for (int i = 0; i < keys.length; i++) {
      Json.member(json, keys[i], cells.get(i).equals("") ? null : cells.get(i));
    }
    json.writeEndObject();
    json.writeRaw('\n');
  }

  @Override
  public void finish() throws IOException {
    json.close();
  }
}
