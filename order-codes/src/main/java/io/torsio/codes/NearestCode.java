package io.torsio.codes;

import io.torsio.catalog.Figure;
import io.torsio.message.Spelling;
import io.torsio.quantity.Length;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Finds the valid code that a faulty one most likely stands for. */
final class NearestCode {
  private NearestCode() {}

  /**
   * The shafts are the one thing that a user cannot choose, so among equally close codes one that
   * keeps the typed bores wins, and then the one whose size is closest in number.
   */
  static OrderCode to(List<Token> typed, List<CodePattern> patterns) {
    return patterns.stream()
        .map(pattern -> guess(typed, pattern))
        .min(
            Comparator.comparingInt(Guess::slips)
                .thenComparingInt(Guess::boresChanged)
                .thenComparingDouble(Guess::sizeGap))
        .orElseThrow()
        .code();
  }

  private static Guess guess(List<Token> typed, CodePattern pattern) {
    List<Double> numbers = numbers(typed);
    List<Length> bores = new ArrayList<>();
    int changed = 0;
    double sizeGap = 0;
    int next = 0;
    for (Token token : pattern.tokens()) {
      if (token.kind() == Token.Kind.SIGN) {
        continue;
      }
      double number = numbers.isEmpty() ? 0 : numbers.get(Math.min(next++, numbers.size() - 1));
      if (token.kind() == Token.Kind.NUMBER) {
        sizeGap += Math.abs(token.number().doubleValue() - number);
      } else {
        Length bore = Bores.nearest(pattern.coupling(), new Length(number));
        changed += bore.equals(Bores.round(new Length(number))) ? 0 : 1;
        bores.add(bore);
      }
    }
    if (bores.size() == 2 && !pattern.coupling().size().takesBores(bores.get(0), bores.get(1))) {
      bores.set(
          bores.get(0).value() <= bores.get(1).value() ? 0 : 1,
          pattern.coupling().get(Figure.MAX_SMALLER_BORE).orElseThrow());
      changed++;
    }
    OrderCode code = pattern.with(bores);
    return new Guess(
        code,
        Spelling.distance(compact(typed), compact(Token.undecorated(Token.ofCode(code.text())))),
        changed,
        sizeGap);
  }

  private static List<Double> numbers(List<Token> tokens) {
    return tokens.stream()
        .filter(token -> token.kind() == Token.Kind.NUMBER)
        .map(token -> token.number().doubleValue())
        .toList();
  }

  private static String compact(List<Token> tokens) {
    return tokens.stream().map(Token::text).collect(Collectors.joining());
  }

  private record Guess(OrderCode code, int slips, int boresChanged, double sizeGap) {}
}
