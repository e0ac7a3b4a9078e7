package io.torsio.documents.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.inject.Guice;
import io.torsio.documents.Refusals;
import io.torsio.documents.table.TableFormat;
import io.torsio.documents.table.TableWriter.Dialect;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.selection.Ranking;
import io.torsio.services.Torsio;
import io.torsio.services.TorsioModule;
import io.torsio.services.input.Draft;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** A batch that has run, with all that it wrote. */
record BatchRun(
    byte[] output,
    String parts,
    List<String> understanding,
    List<String> warnings,
    Batch.Tally tally) {
  static final Torsio TORSIO = Guice.createInjector(new TorsioModule()).getInstance(Torsio.class);
  static final Texts ENGLISH = Texts.of(Language.ENGLISH);

  static BatchRun of(String table, String... map) throws IOException {
    return of(table.getBytes(UTF_8), map);
  }

  static BatchRun of(byte[] table, String... map) throws IOException {
    return of(table, TableFormat.JSONL, options(TORSIO.fields().draft(Language.ENGLISH), map));
  }

  static BatchRun of(byte[] table, TableFormat format) throws IOException {
    return of(table, format, options(TORSIO.fields().draft(Language.ENGLISH)));
  }

  static BatchRun of(byte[] table, TableFormat format, Batch.Options options) throws IOException {
    try (Batch batch =
        Batch.open("axes", new ByteArrayInputStream(table), TORSIO.fields(), options)) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      ByteArrayOutputStream parts = new ByteArrayOutputStream();
      Batch.Tally tally = batch.run(out, format, batch.dialect(), Batch.Sheets.NONE, rows -> {});
      batch.writeParts(parts, TableFormat.CSV, Dialect.PLAIN);
      return new BatchRun(
          out.toByteArray(),
          parts.toString(UTF_8),
          batch.understanding().stream().map(ENGLISH::get).toList(),
          batch.warnings().stream().map(Refusals::line).toList(),
          tally);
    }
  }

  static Batch.Options options(Draft defaults, String... map) {
    return new Batch.Options(
        TORSIO.selector(List.of(), Ranking.INERTIA), defaults, List.of(map), null, ENGLISH, true);
  }

  static byte[] resource(String name) throws IOException {
    try (InputStream in = BatchRun.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  String text() {
    return new String(output, UTF_8);
  }

  /** Of JSON Lines; an empty cell is the empty text. */
  List<String> column(String key) throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    List<String> cells = new ArrayList<>();
    for (String line : text().lines().toList()) {
      cells.add(mapper.readTree(line).required(key).asText(""));
    }
    return cells;
  }
}
