package io.torsio.distribution.fuzz;

import io.torsio.documents.batch.Batch;
import io.torsio.documents.batch.BatchTemplate;
import io.torsio.documents.table.TableFormat;
import io.torsio.documents.table.TableWriter.Dialect;
import io.torsio.i18n.Language;
import io.torsio.selection.Ranking;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;

/** A table is answered or refused. */
final class TableFuzz {
  static Stream<byte[]> seeds() throws IOException {
    ByteArrayOutputStream workbook = new ByteArrayOutputStream();
    BatchTemplate.write(
        workbook, TableFormat.XLSX, Dialect.PLAIN, Product.TORSIO.fields(), Product.TEXTS);
    return Stream.concat(
        Stream.of(workbook.toByteArray()),
        Product.utf8(
            "name,peakTorque,motorShaft,loadShaft,quantity\nX,7.16,19,12,2\n\"Y\",84 lb-in,1/2 in,,\n",
            "\ufeffsep=;\r\nProjekt\r\nSpitzenmoment [Nm];Drehzahl (1/min);radial\r\n7,16;3.000;0,05\r\n",
            "peakTorque\tmotorInertia\tloadInertia\ttemperature\nNm\tkgcm2\tkgm2\t°C\n7\t1.5\t6e-4\t40\n",
            "peakTorque,mechanism,lead,mass,motorInertia\n7,ball-screw,10,80,2 kgcm2\n",
            "{\"peakTorque\": 7.16, \"loadType\": \"impact\", \"speed\": null}\n{\"peakTorque\": \"9 Nm\"}\n"));
  }

  static void read(byte[] input) throws IOException {
    Batch.Options options =
        new Batch.Options(
            Product.TORSIO.selector(List.of(), Ranking.INERTIA),
            Product.TORSIO.fields().draft(Language.ENGLISH),
            List.of(),
            null,
            Product.TEXTS,
            true);
    TableFormat format = TableFormat.values()[input.length % 3];
    Product.answersOrRefuses(
        () -> {
          try (Batch batch =
              Batch.open(
                  "table", new ByteArrayInputStream(input), Product.TORSIO.fields(), options)) {
            Product.haveWords(batch.warnings());
            batch.run(
                OutputStream.nullOutputStream(),
                format,
                batch.dialect(),
                Batch.Sheets.NONE,
                rows -> {});
            batch.writeParts(OutputStream.nullOutputStream(), format, batch.dialect());
          }
        });
  }
}
