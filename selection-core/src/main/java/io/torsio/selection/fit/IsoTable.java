package io.torsio.selection.fit;

import io.torsio.quantity.Tolerance;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The deviations of the usual classes of ISO 286. The figures are from the tables of the isofits
 * project (parkergreene/isofits).
 */
final class IsoTable {
  /** Each column holds above one of these sizes, in mm, and up to the next. */
  private static final int[] SIZES = {3, 6, 10, 18, 30, 50, 80, 120};

  /** Each cell holds the upper and the lower deviation, in µm. */
  private static final Map<String, String[]> ROWS =
      """
      e6 -20/-28 -25/-34 -32/-43 -40/-53 -50/-66 -60/-79 -72/-94
      f6 -10/-18 -13/-22 -16/-27 -20/-33 -25/-41 -30/-49 -36/-58
      f7 -10/-22 -13/-28 -16/-34 -20/-41 -25/-50 -30/-60 -36/-71
      g5 -4/-9 -5/-11 -6/-14 -7/-16 -9/-20 -10/-23 -12/-27
      g6 -4/-12 -5/-14 -6/-17 -7/-20 -9/-25 -10/-29 -12/-34
      g7 -4/-16 -5/-20 -6/-24 -7/-28 -9/-34 -10/-40 -12/-47
      h4 0/-4 0/-4 0/-5 0/-6 0/-7 0/-8 0/-10
      h5 0/-5 0/-6 0/-8 0/-9 0/-11 0/-13 0/-15
      h6 0/-8 0/-9 0/-11 0/-13 0/-16 0/-19 0/-22
      h7 0/-12 0/-15 0/-18 0/-21 0/-25 0/-30 0/-35
      h8 0/-18 0/-22 0/-27 0/-33 0/-39 0/-46 0/-54
      h9 0/-30 0/-36 0/-43 0/-52 0/-62 0/-74 0/-87
      h10 0/-48 0/-58 0/-70 0/-84 0/-100 0/-120 0/-140
      h11 0/-75 0/-90 0/-110 0/-130 0/-160 0/-190 0/-220
      j5 3/-2 4/-2 5/-3 5/-4 6/-5 6/-7 6/-9
      j6 6/-2 7/-2 8/-3 9/-4 11/-5 12/-7 13/-9
      j7 8/-4 10/-5 12/-6 13/-8 15/-10 18/-12 20/-15
      js5 2.5/-2.5 3/-3 4/-4 4.5/-4.5 5.5/-5.5 6.5/-6.5 7.5/-7.5
      js6 4/-4 4.5/-4.5 5.5/-5.5 6.5/-6.5 8/-8 9.5/-9.5 11/-11
      js7 6/-6 7.5/-7.5 9/-9 10.5/-10.5 12.5/-12.5 15/-15 17.5/-17.5
      k5 6/1 7/1 9/1 11/2 13/2 15/2 18/3
      k6 9/1 10/1 12/1 15/2 18/2 21/2 25/3
      k7 13/1 16/1 19/1 23/2 27/2 32/2 38/3
      m5 9/4 12/6 15/7 17/8 20/9 24/11 28/13
      m6 12/4 15/6 18/7 21/8 25/9 30/11 35/13
      n6 16/8 19/10 23/12 28/15 33/17 39/20 45/23
      p6 20/12 24/15 29/18 35/22 42/26 51/32 59/37
      F7 22/10 28/13 34/16 41/20 50/25 60/30 71/36
      F8 28/10 35/13 43/16 53/20 64/25 76/30 90/36
      G7 16/4 20/5 24/6 28/7 34/9 40/10 47/12
      H7 12/0 15/0 18/0 21/0 25/0 30/0 35/0
      H8 18/0 22/0 27/0 33/0 39/0 46/0 54/0
      """
          .lines()
          .map(line -> line.split(" ", -1))
          .collect(Collectors.toMap(row -> row[0], row -> row));

  private IsoTable() {}

  static Optional<Fit> find(String name, double size) {
    String[] row = ROWS.get(name);
    for (int at = 1; row != null && at < SIZES.length; at++) {
      if (Tolerance.below(SIZES[at - 1], size) && Tolerance.atMost(size, SIZES[at])) {
        String[] both = row[at].split("/", -1);
        return Optional.of(
            new Fit(Double.parseDouble(both[0]) / 1000, Double.parseDouble(both[1]) / 1000));
      }
    }
    return Optional.empty();
  }
}
