package io.torsio.codes;

import io.torsio.catalog.Catalog;
import io.torsio.catalog.CodeForm;
import io.torsio.catalog.Family;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.quantity.Length;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the order codes of a catalogue. It is lenient about case, spaces, hyphens, padding, a
 * decimal comma, commas and slashes between the parts, ® and Ø, and strict about sizes and bores. A
 * quantity, a position or the trade name may stand in front, and two bores may follow a code that
 * has none: {@code 2x SERVOMATE GSMC 020 Ø19 Ø20}. {@link OrderCode#of} writes codes.
 */
public final class OrderCodes {
  private static final String FIELD = "code";
  private static final int LONGEST = 200;

  private final Catalog catalog;

  /** The patterns are built when the first code is read, since a selection needs none of them. */
  private volatile @Nullable Patterns made;

  /**
   * The forms of all codes.
   *
   * @param beside with the bores after the code, where only their Ø tells them from a quantity
   * @param offered those that a refusal names
   */
  private record Patterns(
      List<CodePattern> exact,
      List<CodePattern> plain,
      List<CodePattern> beside,
      List<CodePattern> offered) {}

  private OrderCodes(Catalog catalog) {
    this.catalog = catalog;
  }

  public static OrderCodes of(Catalog catalog) {
    return new OrderCodes(catalog);
  }

  /**
   * The faults of a family's code templates, each with its path in the family's file: wrong
   * placeholders, and codes that could not be read back or told from those of the others.
   */
  public static List<Finding> faultsOf(Family family, List<Family> others) {
    return TemplateRules.faultsOf(family, others);
  }

  /**
   * Decodes a code.
   *
   * @throws InvalidInputException with the place of the fault and the valid choices. It also names
   *     the valid codes that are one slip away and have the text's own family and bores
   */
  public OrderCode read(String code) {
    if (code.length() > LONGEST) {
      throw InvalidInputException.of(FIELD, "code.too-long", LONGEST);
    }
    List<Token> typed = plainTokens(code, 0);
    if (typed.isEmpty()) {
      throw InvalidInputException.of(
          FIELD, "code.empty", patterns().plain.get(0).coupling().designation());
    }
    List<Integer> starts =
        typed.stream().map(Token::at).filter(at -> Front.canEndAt(code, at)).toList();
    return match(code, 0)
        .or(() -> starts.stream().flatMap(at -> match(code, at).stream()).findFirst())
        .orElseThrow(
            () ->
                refusal(
                    starts.stream()
                        .map(at -> misreading(code, at))
                        .filter(Misreading::namesFamily)
                        .findFirst()
                        .orElseGet(() -> misreading(code, 0))
                        .message()));
  }

  private Patterns patterns() {
    Patterns known = made;
    if (known == null) {
      List<CodePattern> exact = CodePattern.of(catalog.couplings());
      List<CodePattern> beside =
          exact.stream().flatMap(pattern -> pattern.withBoresBeside().stream()).toList();
      Stream<CodePattern> needed =
          exact.stream()
              .filter(pattern -> pattern.form() == CodeForm.COMPLETE)
              .flatMap(pattern -> pattern.withBoresBeside().stream());
      known =
          new Patterns(
              exact,
              exact.stream().map(CodePattern::undecorated).toList(),
              beside,
              Stream.concat(exact.stream(), needed).map(CodePattern::undecorated).toList());
      made = known;
    }
    return known;
  }

  /** Reads the line from {@code start} to its end as one code; empty if no pattern matches. */
  private Optional<OrderCode> match(String line, int start) {
    Patterns all = patterns();
    // Two templates may differ only in a sign such as Ø, so the exact match is tried first. In a
    // line with a decimal point, a comma may be a mere separator.
    return match(all.exact, line, start, tokens(line, start))
        .or(() -> match(all.plain, line, start, Token.undecorated(tokens(line, start))))
        .or(() -> match(all.plain, line, start, plainTokens(line, start)))
        .or(
            () ->
                line.indexOf('.', start) >= 0
                    ? match(all.plain, line, start, plainTokens(line.replace(',', ' '), start))
                    : Optional.empty())
        .or(() -> match(all.beside, line, start, tokens(Token.tidied(line), start)));
  }

  private Optional<OrderCode> match(
      List<CodePattern> among, String line, int start, List<Token> typed) {
    String front = line.substring(0, start);
    return among.stream()
        .filter(pattern -> pattern.matches(typed) && Front.fits(front, pattern.coupling().family()))
        .findFirst()
        .map(pattern -> pattern.with(bores(pattern, line, typed)).after(front));
  }

  private List<Length> bores(CodePattern pattern, String line, List<Token> typed) {
    List<Length> bores = new ArrayList<>();
    for (int index : pattern.boreIndexes()) {
      Token token = typed.get(index);
      bores.add(new Length(token.number().doubleValue()));
      Optional<Message> fault =
          token.number().scale() > Bores.DECIMALS
              ? Optional.of(Message.of("code.bore-decimals"))
              : Bores.fault(pattern.coupling(), bores);
      if (fault.isPresent()) {
        throw refusal(
            new Misreading(patterns().offered, line, Token.undecorated(typed))
                .message(token.at(), fault.get()));
      }
    }
    return bores;
  }

  private Misreading misreading(String line, int start) {
    return new Misreading(patterns().offered, line, plainTokens(line, start));
  }

  private static List<Token> plainTokens(String line, int start) {
    return Token.undecorated(tokens(Token.tidied(line), start));
  }

  /** Splits the line from {@code start} on. Each token keeps its index in the whole line. */
  private static List<Token> tokens(String line, int start) {
    return Token.ofCode(" ".repeat(start) + line.substring(start));
  }

  private static InvalidInputException refusal(Message message) {
    return new InvalidInputException(List.of(new Finding(FIELD, message)));
  }
}
