package io.torsio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import io.torsio.catalog.Catalog;
import io.torsio.catalog.Coupling;
import io.torsio.codes.OrderCode;
import io.torsio.codes.OrderCodes;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Length;
import io.torsio.services.Torsio;
import io.torsio.services.TorsioModule;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Over the families of all makers, which only an adapter has on its class path. */
class DamagedCodesTest {
  private static final Catalog ALL =
      Guice.createInjector(new TorsioModule()).getInstance(Torsio.class).wholeCatalog();
  private static final OrderCodes CODES = OrderCodes.of(ALL);
  private static final List<String> FRONTS = List.of("", "", "2x ", "1 × ", "Pos. 20 12 St. ");
  private static final String KEYS = "0123456789 .-/ØABDFGMSX";

  @Test
  void whatIsReadOrSuggestedHasOnlyTheBoresAndTheFamilyOfItsText() {
    Random random = new Random(740);
    int suggested = 0;
    for (int i = 0; i < 1500; i++) {
      String damaged = damage(code(random).line(), random);
      String typed = FRONTS.get(random.nextInt(FRONTS.size())) + damaged;
      List<OrderCode> answers = new ArrayList<>();
      try {
        answers.add(CODES.read(typed));
      } catch (InvalidInputException e) {
        List<Object> said = e.faults().get(0).message().arguments();
        for (Object near : said.subList(Math.min(3, said.size()), said.size())) {
          (near instanceof List<?> list ? list : List.of(near))
              .forEach(code -> answers.add(CODES.read(code.toString())));
        }
        suggested += answers.size();
      }
      for (OrderCode answer : answers) {
        assertThat(letters(typed)).as(typed).contains(letters(answer.coupling().family().code()));
        List<Double> left = numbersAfterTheSize(damaged);
        Stream.of(answer.hubBore(), answer.motorBore(), answer.loadBore())
            .flatMap(Optional::stream)
            .forEach(
                bore -> assertThat(left.remove(Double.valueOf(bore.value()))).as(typed).isTrue());
      }
    }
    assertThat(suggested).isGreaterThan(100);
  }

  @Test
  void everyLineThatIsWrittenReadsBackWithItsBores() {
    Random random = new Random(741);
    for (int i = 0; i < 400; i++) {
      OrderCode code = code(random);

      assertThat(CODES.read(FRONTS.get(i % FRONTS.size()) + code.line())).isEqualTo(code);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SFC-050DA-14B-19B                  | code.unreadable   | SFC-050DA2-14B-19B
      SFC-050DA2-19B                     | code.nothing-near | SFC-050DA2-…B-…B
      RADEX-NC 5 EK 3.5 - Ø5             | code.nothing-near | unknown-hub-type [3.5, RADEX-NC 5 EK, 2.5]
      TOOLFLEX 9 M 1.1 - Ø5 1.1 - Ø6     | code.nothing-near | unknown-hub-type [1.1, TOOLFLEX 9 M, 2.5]
      RADEX-NC 43 DK 3.5 - Ø25 2.5 - Ø35 | code.nothing-near | unknown-hub-type [2.5, RADEX-NC 43 DK, 3.5]
      TOOLFLEX 20 / TOOLFLEX 30 M        | code.nothing-near | code.unknown-size
      """)
  void aFaultIsNamedForWhatItIs(String typed, String key, String detail) {
    assertThatThrownBy(() -> CODES.read(typed)).hasMessageContainingAll(key, detail);
  }

  /** A whole coupling with two bores that it is made with, or one of its parts. */
  private static OrderCode code(Random random) {
    Coupling coupling = ALL.couplings().get(random.nextInt(ALL.couplings().size()));
    int halves = (int) (2 * coupling.size().bores().upper().value()) + 1;
    OrderCode whole =
        Stream.generate(
                () ->
                    OrderCode.of(
                        coupling,
                        new Length(random.nextInt(halves) / 2.0),
                        new Length(random.nextInt(halves) / 2.0)))
            .flatMap(made -> made.stream())
            .findFirst()
            .orElseThrow();
    return random.nextBoolean()
        ? whole
        : whole.parts().get(random.nextInt(whole.parts().size())).code();
  }

  /** Drops, adds or changes one or two characters. */
  private static String damage(String code, Random random) {
    StringBuilder text = new StringBuilder(code);
    for (int slips = random.nextInt(2); slips >= 0; slips--) {
      int at = random.nextInt(text.length());
      int kind = random.nextInt(3);
      String key = String.valueOf(KEYS.charAt(random.nextInt(KEYS.length())));
      text.replace(at, kind == 1 ? at : at + 1, kind == 0 ? "" : key);
    }
    return text.toString();
  }

  private static List<Double> numbersAfterTheSize(String text) {
    return Pattern.compile("[0-9]+(\\.[0-9]+)?")
        .matcher(text)
        .results()
        .skip(1)
        .map(number -> Double.valueOf(number.group()))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static String letters(String text) {
    return text.toUpperCase(Locale.ROOT).replaceAll("[^A-Z]", "");
  }
}
