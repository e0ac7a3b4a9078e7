package io.torsio.distribution.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.torsio.files.InputFile;
import io.torsio.files.json.Json;
import io.torsio.i18n.Language;
import io.torsio.services.calculation.AxisReader;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.calculation.Calculator;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Detail;
import io.torsio.services.request.Shortlist;
import io.torsio.services.view.selection.SelectionView;
import java.io.IOException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An application file, or a sheet that has kept one, gives a selection or is refused. */
final class ApplicationFuzz {
  private static final AxisReader READER = Product.SERVICES.getInstance(AxisReader.class);
  private static final Calculator CALCULATOR = Product.SERVICES.getInstance(Calculator.class);

  private ApplicationFuzz() {}

  /** Few mutations leave JSON whole, so lines of a key, a blank and a value are made into it. */
  static boolean json(byte[] input) throws IOException {
    if (input.length == 0 || !Character.isLetter(input[0])) {
      return file(input);
    }
    Map<String, Object> values = new LinkedHashMap<>();
    Product.text(input)
        .lines()
        .map(line -> line.split(" ", 2))
        .filter(pair -> pair.length == 2)
        .forEach(
            pair ->
                values.put(
                    pair[0],
                    pair[1].matches("-?[0-9]+(\\.[0-9]+)?(e-?[0-9]+)?")
                        ? Double.valueOf(pair[1])
                        : pair[1]));
    return file(Json.compact(values));
  }

  /** Wording a selection takes far longer than making it, so only some are worded. */
  static boolean file(byte[] input) throws IOException {
    AxisRequest axis =
        new AxisRequest(
            Language.ENGLISH, Map.of(), List.of(), InputFile.of("file", input), null, null);
    return Product.answers(
        () -> {
          Calculation calculation = CALCULATOR.compare(READER.read(axis, Shortlist.ALL));
          Product.haveWords(calculation.warnings());
          if (Product.isOneIn(5, input)) {
            Product.write(
                SelectionView.of(
                    calculation, Product.TORSIO.fields(), Product.TEXTS, Detail.SUMMARY));
          }
        });
  }

  static boolean html(byte[] input) throws IOException {
    return file(encoded(new String(input, ISO_8859_1)));
  }

  /** What stands between two backticks is put in Base64, which mutations would only garble. */
  static byte[] encoded(String text) {
    String[] pieces = text.split("`", -1);
    for (int at = 1; at < pieces.length; at += 2) {
      pieces[at] = Base64.getEncoder().encodeToString(pieces[at].getBytes(ISO_8859_1));
    }
    return String.join("", pieces).getBytes(ISO_8859_1);
  }

  /** The seeds have no table of their objects' places, so a mutation may move those. */
  static boolean pdf(byte[] input) throws IOException {
    return file(("%PDF-1.7\n" + new String(input, ISO_8859_1)).getBytes(ISO_8859_1));
  }
}
