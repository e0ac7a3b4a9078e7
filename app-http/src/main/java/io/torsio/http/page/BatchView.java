package io.torsio.http.page;

import io.torsio.documents.batch.Batch;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.Table;
import io.torsio.documents.table.TableFormat;
import io.torsio.http.exchange.Form;
import io.torsio.http.exchange.Query;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.selection.Ranking;
import io.torsio.services.Torsio;
import io.torsio.services.wording.Ids;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/**
 * A batch's result on its page. Nothing is stored, so the files to download stand in the page
 * itself.
 *
 * @param preview the first rows: their first cell, status, coupling and message
 */
public record BatchView(
    Batch.Tally tally,
    List<Message> understanding,
    List<Finding> warnings,
    List<List<String>> preview,
    Download result,
    Download parts) {
  private static final int LARGEST_MIB = 8;
  private static final int ROWS_SHOWN = 50;

  /** A file, as what follows {@code data:} in an address. */
  public record Download(String name, String data) {}

  static BatchView of(Form form, Torsio torsio, Texts texts, Language numbers) throws IOException {
    Query fields = form.fields();
    List<String> map =
        fields.get("map").orElse("").lines().filter(line -> !line.isBlank()).toList();
    Batch.Options options =
        new Batch.Options(
            torsio.selector(List.of(), Ranking.INERTIA),
            torsio.fields().draft(numbers),
            map,
            fields.get("sheet").orElse(null),
            texts,
            true);
    try (Batch batch = Batch.open(form.fileName(), form.open(), torsio.fields(), options)) {
      ByteArrayOutputStream result = new ByteArrayOutputStream();
      Batch.Tally tally =
          batch.run(
              result,
              batch.format(),
              batch.dialect(),
              Batch.Sheets.NONE,
              rows -> {
                if (result.size() > LARGEST_MIB << 20) {
                  throw InvalidInputException.of(
                      form.fileName(), "page.result-too-large", LARGEST_MIB);
                }
              });
      ByteArrayOutputStream parts = new ByteArrayOutputStream();
      batch.writeParts(parts, batch.format(), batch.dialect());
      return new BatchView(
          tally,
          batch.understanding(),
          batch.warnings(),
          preview(result.toByteArray()),
          download("result", batch.format(), result),
          download("parts", batch.format(), parts));
    }
  }

  /** Read back from the result, whose last six columns are Torsio's. */
  private static List<List<String>> preview(byte[] result) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    try (Table table =
        Table.open(
            "result",
            new ByteArrayInputStream(result),
            null,
            row -> row.cells().contains("governingCheck") ? 2 : 0)) {
      int status = table.width() - 6;
      for (Row row = table.next(); row != null && rows.size() < ROWS_SHOWN; row = table.next()) {
        rows.add(
            List.of(
                row.text(0),
                row.text(status),
                row.text(row.text(status + 2).isEmpty() ? status + 1 : status + 2),
                row.text(status + 5)));
      }
    }
    return rows;
  }

  private static Download download(String name, TableFormat format, ByteArrayOutputStream bytes) {
    return new Download(
        "torsio-" + name + "." + Ids.of(format),
        format.mediaType() + ";base64," + Base64.getEncoder().encodeToString(bytes.toByteArray()));
  }
}
