package io.torsio.codes;

import io.torsio.catalog.Catalog;
import io.torsio.catalog.Family;
import io.torsio.catalog.Figure;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.quantity.Length;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads the order codes of a catalogue. It is lenient about case, spaces, hyphens, padding, a
 * decimal comma, commas between the parts, ® and Ø, and strict about sizes and bores. {@link
 * OrderCode#of} writes them.
 */
public final class OrderCodes {
  private static final String FIELD = "code";
  private static final int LONGEST = 200;

  private final Catalog catalog;

  /** Made for the first code, since a selection reads none. */
  private volatile @Nullable Patterns made;

  private record Patterns(List<CodePattern> exact, List<CodePattern> plain) {}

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
   * @throws InvalidInputException with the place of the fault, the valid choices and the nearest
   *     valid code
   */
  public OrderCode read(String code) {
    if (code.length() > LONGEST) {
      throw InvalidInputException.of(FIELD, "code.too-long", LONGEST);
    }
    List<CodePattern> patterns = patterns().plain;
    List<Token> typed = Token.undecorated(Token.ofCode(code));
    if (typed.isEmpty()) {
      throw InvalidInputException.of(FIELD, "code.empty", patterns.get(0).coupling().designation());
    }
    // Two templates may differ in a decoration alone. Beside a decimal point, a comma only parts.
    return match(patterns().exact, code, Token.ofCode(code))
        .or(() -> match(patterns, code, typed))
        .or(
            () ->
                code.contains(".")
                    ? match(patterns, code, Token.undecorated(Token.ofCode(code.replace(',', ' '))))
                    : Optional.empty())
        .orElseThrow(
            () -> {
              Misreading misreading = new Misreading(patterns, typed);
              return refusal(
                  code, misreading.place(code), misreading.choices(), misreading.meant());
            });
  }

  private Patterns patterns() {
    Patterns known = made;
    if (known == null) {
      List<CodePattern> exact = CodePattern.of(catalog.couplings());
      known = new Patterns(exact, exact.stream().map(CodePattern::undecorated).toList());
      made = known;
    }
    return known;
  }

  private Optional<OrderCode> match(List<CodePattern> among, String code, List<Token> typed) {
    return among.stream()
        .filter(pattern -> pattern.matches(typed))
        .findFirst()
        .map(pattern -> pattern.with(bores(pattern, code, typed)));
  }

  private List<Length> bores(CodePattern pattern, String code, List<Token> typed) {
    List<Length> bores = new ArrayList<>();
    for (int index : pattern.boreIndexes()) {
      Token token = typed.get(index);
      Length bore = new Length(token.number().doubleValue());
      if (token.number().scale() > Bores.DECIMALS) {
        throw refusal(code, token.at(), Message.of("code.bore-decimals"), patterns().plain);
      }
      if (!pattern.coupling().size().takesBore(bore)) {
        throw refusal(code, token.at(), Bores.range(pattern.coupling()), patterns().plain);
      }
      bores.add(bore);
      if (bores.size() == 2 && !pattern.coupling().size().takesBores(bores.get(0), bore)) {
        Length limit = pattern.coupling().get(Figure.MAX_SMALLER_BORE).orElseThrow();
        throw refusal(
            code, token.at(), Message.of("reason.one-large-bore", limit), patterns().plain);
      }
    }
    return bores;
  }

  private static InvalidInputException refusal(
      String code, int at, Message reason, List<CodePattern> meant) {
    OrderCode nearest = NearestCode.to(Token.undecorated(Token.ofCode(code)), meant);
    return InvalidInputException.of(FIELD, "code.unreadable", code, at + 1, reason, nearest.text());
  }
}
