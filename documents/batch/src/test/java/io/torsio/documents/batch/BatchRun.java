package io.torsio.documents.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.inject.Guice;
import io.torsio.documents.Refusals;
import io.torsio.documents.table.TableFormat;
import io.torsio.files.InputFile;
import io.torsio.files.ScratchFile;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.services.TorsioModule;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Ids;
import io.torsio.services.request.Shortlist;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** A batch that has run, with all that it wrote. */
record BatchRun(
    byte[] output, String parts, List<String> understanding, List<String> warnings, Tally tally) {
  static final Batches BATCHES =
      Guice.createInjector(new TorsioModule()).getInstance(Batches.class);
  static final Texts ENGLISH = Texts.of(Language.ENGLISH);

  static BatchRun of(String table, String... map) throws IOException {
    return of(table.getBytes(UTF_8), map);
  }

  static BatchRun of(byte[] table, String... map) throws IOException {
    return of(table, TableFormat.JSONL, Map.of(), null, map);
  }

  static BatchRun of(byte[] table, TableFormat format) throws IOException {
    return of(table, format, Map.of(), null);
  }

  /** The result goes through a file, and so is punctuated like the input. */
  static BatchRun of(
      byte[] table, TableFormat format, Map<String, String> defaults, String sheet, String... map)
      throws IOException {
    try (ScratchFile result = ScratchFile.create()) {
      ByteArrayOutputStream parts = new ByteArrayOutputStream();
      BatchView view =
          BATCHES.run(
              new BatchRequest(
                  InputFile.of("axes", table),
                  sheet,
                  List.of(map),
                  AxisRequest.of(Language.ENGLISH, defaults, List.of()),
                  Shortlist.ALL,
                  ENGLISH,
                  TableOutput.file(result.path().toString(), Ids.of(format)),
                  TableOutput.plain(parts, null)),
              BatchListener.NONE);
      return new BatchRun(
          Files.readAllBytes(result.path()),
          parts.toString(UTF_8),
          view.understanding().stream().map(ENGLISH::get).toList(),
          view.warnings().stream().map(Refusals::line).toList(),
          view.tally());
    }
  }

  static byte[] resource(String name) throws IOException {
    try (InputStream in = BatchRun.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  /** The XML of a workbook's first sheet. */
  static String firstSheet(byte[] workbook) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(workbook))) {
      ZipEntry entry = zip.getNextEntry();
      while (!entry.getName().endsWith("sheet1.xml")) {
        entry = zip.getNextEntry();
      }
      return new String(zip.readAllBytes(), UTF_8);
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

  /** Of the rows that are axes; empty where there is none. */
  List<String> codes() throws IOException {
    List<String> statuses = column("status");
    List<String> codes = column("orderCode");
    return IntStream.range(0, codes.size())
        .filter(row -> !statuses.get(row).isEmpty())
        .mapToObj(codes::get)
        .toList();
  }
}
