package io.torsio.services.usecase;

import io.torsio.codes.OrderCode;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Length;
import io.torsio.selection.axis.Fitted;
import io.torsio.services.Torsio;
import io.torsio.services.calculation.AxisReader;
import io.torsio.services.calculation.Calculator;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Shortlist;
import io.torsio.services.view.catalog.CodeWords;
import io.torsio.services.view.catalog.OrderCodeView;
import io.torsio.services.view.catalog.Outline;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Decodes an order code together with the shafts that are typed beside it. Thread-safe. */
public final class Codes {
  private final AxisReader reader;
  private final Calculator calculator;
  private final Provider<Torsio> torsio;

  @Inject
  Codes(AxisReader reader, Calculator calculator, Provider<Torsio> torsio) {
    this.reader = reader;
    this.calculator = calculator;
    this.torsio = torsio;
  }

  /**
   * Decodes a code, and fills in the bores that it lacks from the shafts. For a spare part the code
   * is not changed, and the shafts are those of the whole coupling.
   *
   * @throws InvalidInputException also for a shaft that contradicts the code or does not fit
   */
  public OrderCodeView decode(String code, AxisRequest shafts, Texts texts) throws IOException {
    OrderCode read = read(code, torsio.get());
    String whole = read.isCoupling() ? read.line() : read.coupling().designation();
    Calculator.Named named = calculator.named(reader.read(shafts, Shortlist.ALL.about(whole)));
    Outline outline = new Outline(read.coupling(), named.motorShaft(), named.loadShaft());
    OrderCode bored =
        OrderCode.forShafts(
            read.coupling(), named.motorShaft().orElse(null), named.loadShaft().orElse(null));
    return OrderCodeView.of(
        read.isCoupling() && read.motorBore().isEmpty() ? bored : read,
        read.hubBore().map(bore -> withHub(outline, bore, read)).orElse(outline),
        read.front(),
        texts);
  }

  /** A line of a parts list may go on with the words that Torsio prints for its code. */
  static OrderCode read(String line, Torsio torsio) {
    try {
      return torsio.decode(line);
    } catch (InvalidInputException e) {
      // The words start with a capital, and the longest code has far fewer words than this.
      return Pattern.compile("\\s(?=\\p{Lu})")
          .matcher(line)
          .results()
          .limit(12)
          .flatMap(gap -> described(line, gap.start(), torsio).stream())
          .findFirst()
          .orElseThrow(() -> e);
    }
  }

  private static Optional<OrderCode> described(String line, int end, Torsio torsio) {
    String words = line.substring(end).strip();
    try {
      return Optional.of(torsio.decode(line.substring(0, end)))
          .filter(
              code ->
                  Stream.of(Language.values())
                      .anyMatch(it -> new CodeWords(Texts.of(it)).meaning(code).equals(words)));
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }

  /** A hub's code does not tell its side, so it goes to the first that has no other shaft. */
  private static Outline withHub(Outline shafts, Length bore, OrderCode hub) {
    if (Stream.concat(shafts.motorShaft().stream(), shafts.loadShaft().stream())
        .anyMatch(shaft -> Fitted.fits(bore, shaft))) {
      return shafts;
    }
    if (shafts.motorShaft().isEmpty()) {
      return new Outline(shafts.coupling(), Optional.of(bore), shafts.loadShaft());
    }
    if (shafts.loadShaft().isEmpty()) {
      return new Outline(shafts.coupling(), shafts.motorShaft(), Optional.of(bore));
    }
    throw InvalidInputException.of("code", "code.hub-fits-neither", hub.text(), bore);
  }
}
