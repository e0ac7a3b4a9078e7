package io.torsio.message;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Compares names as people vary them, and finds what a mistyped one was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** The candidate that is fewest slips away, if it is close enough to be a slip at all. */
  public static Optional<String> nearest(String typed, Collection<String> candidates) {
    String nearest = null;
    int least = Math.max(1, Math.min(typed.length(), 12) / 3) + 1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - typed.length()) < least) {
        int distance = distance(typed, candidate);
        if (distance < least) {
          least = distance;
          nearest = candidate;
        }
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** Letters added, dropped, changed or swapped with their neighbour, ignoring case. */
  public static int distance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[][] slips = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          slips[i][j] = i + j;
          continue;
        }
        int change = slips[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        slips[i][j] = Math.min(change, Math.min(slips[i - 1][j], slips[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          slips[i][j] = Math.min(slips[i][j], slips[i - 2][j - 2] + 1);
        }
      }
    }
    return slips[a.length()][b.length()];
  }

  /** Only the letters and digits, in lower case; ä and ae, ß and ss are the same. */
  public static String fold(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (!isAscii(lower)) {
      String spelt =
          Normalizer.normalize(lower, Normalizer.Form.NFC)
              .replace("ä", "ae")
              .replace("ö", "oe")
              .replace("ü", "ue")
              .replace("ß", "ss")
              .replace("ø", "");
      lower = Normalizer.normalize(spelt, Normalizer.Form.NFKD);
    }
    StringBuilder folded = new StringBuilder(lower.length());
    for (int i = 0; i < lower.length(); i++) {
      if (Character.isLetterOrDigit(lower.charAt(i))) {
        folded.append(lower.charAt(i));
      }
    }
    return folded.toString();
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }
}
