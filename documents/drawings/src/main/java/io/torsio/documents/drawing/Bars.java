package io.torsio.documents.drawing;

import io.torsio.services.view.check.CandidateWords;
import io.torsio.services.view.check.CheckView;
import java.util.List;

/**
 * Utilisation as bars. Each has a mark at 100 %, and stands beside its number, so colour is never
 * the only sign.
 */
public final class Bars {
  private static final List<String> SHARES = List.of(Svg.BRAND, "#58a6cf", "#b9a25a");
  private static final double FULL_SCALE = 1.2;

  private Bars() {}

  /** Empty for a check that has no utilisation. */
  public static String utilisation(CheckView check) {
    Double utilisation = check.share();
    if (utilisation == null) {
      return "";
    }
    double share = Math.max(0, utilisation);
    String colour = check.objects() ? "#c0392b" : share > 0.9 ? "#c98a0b" : "#2e8555";
    return new Svg("bar", 120, 12, "")
        .box(0, 2, 100, 8, Svg.FAINT, Svg.NONE)
        .box(0, 2, 100 * Math.min(share, FULL_SCALE), 8, colour, Svg.NONE)
        .line(Svg.INK, 1, 100, 0, 100, 12)
        .toString();
  }

  /** The misalignment budget: the offsets' shares end to end. */
  public static String budget(List<CandidateWords.Share> shares) {
    double scale =
        398 / Math.max(100, shares.stream().mapToDouble(CandidateWords.Share::percent).sum());
    Svg svg = new Svg("budget", 400, 20, "").box(0, 3, 100 * scale, 14, Svg.FAINT, Svg.NONE);
    double start = 0;
    int index = 0;
    for (CandidateWords.Share share : shares) {
      svg.box(start, 3, share.percent() * scale, 14, SHARES.get(index++), "#ffffff");
      start += share.percent() * scale;
    }
    return svg.line(Svg.INK, 1.5, 100 * scale, 0, 100 * scale, 20).toString();
  }

  /** The legend's square for that share of the budget. */
  public static String swatch(int index) {
    return new Svg("swatch", 10, 10, "").box(0, 0, 10, 10, SHARES.get(index), Svg.NONE).toString();
  }
}
