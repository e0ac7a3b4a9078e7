package io.torsio.documents.batch;

import io.torsio.codes.OrderCode;
import io.torsio.codes.Part;
import io.torsio.documents.table.TableFormat;
import io.torsio.documents.table.TableWriter;
import io.torsio.documents.table.writing.TableWriters;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Length;
import io.torsio.services.view.catalog.CodeWords;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The summed order list. Couplings with the same code but other bores stay separate lines. */
final class PartsList {
  private static final Comparator<OrderCode> ORDER =
      Comparator.comparing((OrderCode code) -> code.coupling().designation())
          .thenComparing(OrderCode::form)
          .thenComparingDouble(
              code -> code.hubBore().or(code::motorBore).map(Length::value).orElse(0.0))
          .thenComparingDouble(code -> code.loadBore().map(Length::value).orElse(0.0));

  private final Map<OrderCode, Long> quantities = new HashMap<>();

  void add(List<Part> parts, long couplings) {
    if (couplings > 0) {
      parts.forEach(part -> quantities.merge(part.code(), part.quantity() * couplings, Long::sum));
    }
  }

  void write(OutputStream out, TableFormat format, TableWriter.Dialect dialect, Texts texts)
      throws IOException {
    try (TableWriter writer =
        TableWriters.start(format, dialect, out, List.of("code", "quantity", "description"))) {
      CodeWords words = new CodeWords(texts);
      for (OrderCode code : quantities.keySet().stream().sorted(ORDER).toList()) {
        writer.write(
            List.of(
                code.text(), quantities.getOrDefault(code, 0L).doubleValue(), words.meaning(code)));
      }
      writer.finish();
    }
  }
}
