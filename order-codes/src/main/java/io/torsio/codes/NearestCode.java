package io.torsio.codes;

import io.torsio.message.Spelling;
import io.torsio.quantity.Length;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the valid codes that are one slip away from a faulty one. The shafts are the one thing that
 * a user cannot choose, so a bore is never changed, added or dropped.
 */
final class NearestCode {
  private static final int MOST = 3;

  private NearestCode() {}

  /** Returns all codes that are equally near, or none if there are more than three of them. */
  static List<String> to(List<Token> typed, List<CodePattern> patterns) {
    List<Token> numbers = numbers(typed);
    List<String> near =
        patterns.stream()
            .filter(pattern -> numbers.size() <= numbers(pattern.tokens()).size())
            .flatMap(pattern -> withTypedBores(pattern, numbers, 1, List.of()))
            .map(OrderCode::line)
            .distinct()
            .toList();
    for (int most = 0; most <= 1; most++) {
      int slips = most;
      List<String> found = near.stream().filter(code -> slips(typed, code) <= slips).toList();
      if (!found.isEmpty()) {
        return found.size() <= MOST ? found : List.of();
      }
    }
    return List.of();
  }

  /** Each way to take the bores from the numbers in their order. The first number is the size. */
  private static Stream<OrderCode> withTypedBores(
      CodePattern pattern, List<Token> numbers, int from, List<Length> taken) {
    if (taken.size() == pattern.boreIndexes().size()) {
      return Stream.of(pattern.with(taken));
    }
    if (from >= numbers.size()) {
      return Stream.of();
    }
    List<Length> more = new ArrayList<>(taken);
    more.add(new Length(numbers.get(from).number().doubleValue()));
    boolean made =
        numbers.get(from).number().scale() <= Bores.DECIMALS
            && Bores.fault(pattern.coupling(), more).isEmpty();
    return Stream.concat(
        made ? withTypedBores(pattern, numbers, from + 1, more) : Stream.of(),
        withTypedBores(pattern, numbers, from + 1, taken));
  }

  private static List<Token> numbers(List<Token> tokens) {
    return tokens.stream().filter(token -> token.kind() != Token.Kind.SIGN).toList();
  }

  private static int slips(List<Token> typed, String code) {
    return Spelling.distance(compact(typed), compact(Token.undecorated(Token.ofCode(code))));
  }

  private static String compact(List<Token> tokens) {
    return tokens.stream().map(Token::text).collect(Collectors.joining());
  }
}
