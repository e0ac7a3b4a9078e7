package io.torsio.message;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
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

  /** Counts the letters to add, drop, change or swap to turn one text into the other. */
  public static int distance(String first, String second) {
    char[] a = first.toLowerCase(Locale.ROOT).toCharArray();
    char[] b = second.toLowerCase(Locale.ROOT).toCharArray();
    // Three rows of the table of slips between the starts of the two.
    int[] twoAbove = new int[b.length + 1];
    int[] above = new int[b.length + 1];
    int[] row = new int[b.length + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length; i++) {
      int[] spare = twoAbove;
      twoAbove = above;
      above = row;
      row = spare;
      row[0] = i;
      for (int j = 1; j <= b.length; j++) {
        int change = above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
        row[j] = Math.min(change, Math.min(above[j], row[j - 1]) + 1);
        if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
          row[j] = Math.min(row[j], twoAbove[j - 2] + 1);
        }
      }
    }
    return row[b.length];
  }

  /** Only the letters and digits, in lower case; ä and ae, ß and ss are the same. */
  public static String fold(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    // Only a text that is not ASCII has more bytes than characters.
    if (lower.getBytes(StandardCharsets.UTF_8).length > lower.length()) {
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
}
