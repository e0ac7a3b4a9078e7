package io.torsio.distribution.fuzz;

import io.torsio.documents.batch.BatchListener;
import io.torsio.documents.batch.BatchRequest;
import io.torsio.documents.batch.Batches;
import io.torsio.documents.batch.TableOutput;
import io.torsio.documents.batch.TemplateRequest;
import io.torsio.documents.table.TableFormat;
import io.torsio.files.InputFile;
import io.torsio.i18n.Language;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Ids;
import io.torsio.services.request.Shortlist;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A table is answered or refused. */
final class TableFuzz {
  private static final Batches BATCHES = Product.SERVICES.getInstance(Batches.class);

  static Stream<byte[]> seeds() throws IOException {
    ByteArrayOutputStream workbook = new ByteArrayOutputStream();
    BATCHES.template(
        new TemplateRequest(TableOutput.plain(workbook, "xlsx"), List.of(), Product.TEXTS));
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
    TableOutput nowhere =
        TableOutput.plain(
            OutputStream.nullOutputStream(), Ids.of(TableFormat.values()[input.length % 3]));
    BatchRequest request =
        new BatchRequest(
            InputFile.of("table", input),
            null,
            List.of(),
            AxisRequest.of(Language.ENGLISH, Map.of(), List.of()),
            Shortlist.ALL,
            Product.TEXTS,
            nowhere,
            nowhere);
    Product.answersOrRefuses(
        () -> Product.haveWords(BATCHES.run(request, BatchListener.NONE).warnings()));
  }
}
