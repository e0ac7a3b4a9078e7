package io.torsio.distribution.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds inputs from a format's own parts. After a mark, one byte chooses a seed, and each further
 * four bytes edit one of its lines or tokens. An input without the mark is read as it is.
 */
final class Edited {
  private static final byte MARK = 1;
  private static final int MOST_EDITS = 4;
  private static final Pattern LINE = Pattern.compile(".*\n|.+", Pattern.UNIX_LINES);
  private static final Pattern TOKEN = Pattern.compile("(?s)[0-9]+(\\.[0-9]+)?|\\p{L}+|.");

  private final Target.Reader reader;
  private final List<String> seeds;
  private final List<String> lines;
  private final List<String> tokens;
  private final List<String> numbers;

  /** The seeds are those in the resource of that name. */
  Edited(Target.Reader reader, String name) {
    this.reader = reader;
    try {
      seeds = Seeds.in(name).map(Product::text).toList();
    } catch (IOException e) {
      throw new IllegalStateException(name, e);
    }
    lines = seeds.stream().flatMap(seed -> split(LINE, seed)).distinct().toList();
    tokens =
        Stream.concat(seeds.stream().flatMap(seed -> split(TOKEN, seed)), Seeds.awkward())
            .distinct()
            .toList();
    numbers = tokens.stream().filter(Edited::isNumber).toList();
  }

  /** Each seed comes as it is, and with an edit that changes nothing. */
  Stream<byte[]> seeds() {
    return Stream.concat(
        Seeds.of(seeds.toArray(String[]::new)),
        IntStream.range(0, seeds.size()).mapToObj(at -> new byte[] {MARK, (byte) at, 0, 0, 0, 0}));
  }

  boolean read(byte[] input) throws Exception {
    if (input.length < 2 || input[0] != MARK) {
      return reader.read(input);
    }
    String text = pick(seeds, input[1] & 255);
    for (int at = 2; at + 4 <= Math.min(input.length, 2 + 4 * MOST_EDITS); at += 4) {
      int kind = input[at] & 7;
      int place = (input[at + 1] & 255) | (input[at + 2] & 255) << 8;
      int choice = (input[at + 3] & 255) | (input[at] & 248) << 5;
      text = edited(text, kind, place, choice);
    }
    return reader.read(text.getBytes(UTF_8));
  }

  /** The first four kinds edit lines, and the others edit tokens. */
  private String edited(String text, int kind, int place, int choice) {
    List<String> parts = new ArrayList<>(split(kind < 4 ? LINE : TOKEN, text).toList());
    if (parts.isEmpty()) {
      return text;
    }
    int at = place % parts.size();
    switch (kind) {
      case 0 -> parts.set(at, pick(parts, at + choice));
      case 1 -> parts.add(at, pick(lines, choice));
      case 2 -> parts.add(at, parts.get(at));
      case 3, 4 -> parts.remove(at);
      case 5 -> parts.set(at, pick(tokens, choice));
      default -> {
        List<Integer> places =
            IntStream.range(0, parts.size()).filter(i -> isNumber(parts.get(i))).boxed().toList();
        parts.set(places.isEmpty() ? at : pick(places, place), pick(numbers, choice));
      }
    }
    return String.join("", parts);
  }

  private static boolean isNumber(String token) {
    return Character.isDigit(token.charAt(token.length() - 1));
  }

  private static <T> T pick(List<T> all, int choice) {
    return all.get(choice % all.size());
  }

  private static Stream<String> split(Pattern part, String text) {
    return part.matcher(text).results().map(MatchResult::group);
  }
}
