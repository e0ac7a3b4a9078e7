package io.torsio.distribution.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The inputs that a search starts from, and the words that it puts into them. */
final class Seeds {
  private static final Pattern WORD = Pattern.compile("[\\p{L}_-]{2,40}");

  /** What readers tend to trip over, parted by blanks. */
  private static final String AWKWARD =
      "0 -1 -0 1e12 1e-12 1e308 1e999 1e-999 4.9e-324 2147483647 2147483648 9223372036854775807"
          + " 99999999999999999999 NaN Infinity null true 1/0 0/0 1.000 1,000 ½ ² ⁻ ٣ ９ ß İ ﬁ 𝟗 😀"
          + " \u00a0 \u200b \ufeff \u2028 \u0085 \u0301 [] {} () \"\" \\u0000 \\ud800 {0} $1 % ± Ø";

  private Seeds() {}

  /** Those in the resource of that name, where a line of equals signs parts them. */
  static Stream<byte[]> in(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Seeds.class.getResourceAsStream(name + ".txt"))) {
      return of(new String(in.readAllBytes(), UTF_8).strip().split("\n=====\n", -1));
    }
  }

  static Stream<byte[]> of(String... seeds) {
    return Stream.of(seeds).map(seed -> seed.getBytes(UTF_8));
  }

  static Stream<String> awkward() {
    return Stream.of(AWKWARD.split(" ", -1));
  }

  /** The lines of a libFuzzer dictionary. */
  static List<String> dictionary(List<byte[]> seeds) {
    Stream<String> words =
        seeds.stream()
            .flatMap(seed -> WORD.matcher(Product.text(seed)).results())
            .map(MatchResult::group);
    return Stream.concat(awkward(), words)
        .distinct()
        .map(word -> '"' + HexFormat.of().withPrefix("\\x").formatHex(word.getBytes(UTF_8)) + '"')
        .toList();
  }
}
