package io.torsio.documents.recording.value;

import io.torsio.i18n.Language;
import io.torsio.i18n.QuantityReader;
import io.torsio.i18n.Texts;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Spelling;
import io.torsio.quantity.Dimension;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A unit as drives have them, perhaps with a scale: "0.1 %", "1/10 rpm", "250 µs", "mA". */
public record ChannelUnit(double scale, String name) {
  /** A scale that could group thousands is none. */
  private static final Pattern SCALED =
      Pattern.compile(
          "[x×*]? ?(?![1-9][0-9]{0,2}[.,][0-9]{3})([0-9]{1,9}+(?:[.,][0-9]{1,9}+)?+)"
              + "(?:/([1-9][0-9]{0,8}))? ?[x×*·]? ?(\\S.*)");

  private static final Pattern CURRENT =
      Pattern.compile("(m)?(?:A|[Aa]mps?|[Aa]mperes?)[ _]?\\(?(?i:(rms|eff)|(pk|peak))?\\)?");

  private static final Set<String> OF_RATED =
      Texts.inAllLanguages("trace.words.of-rated").stream()
          .map(Spelling::fold)
          .collect(Collectors.toSet());

  /** "% of rated" is percent. */
  public static ChannelUnit of(String written) {
    int sign = written.indexOf('%') + 1;
    String text =
        sign > 0 && OF_RATED.contains(Spelling.fold(written.substring(sign)))
            ? written.substring(0, sign)
            : written;
    Matcher scaled = SCALED.matcher(text.strip());
    if (QuantityReader.isUnit(text) || !scaled.matches()) {
      return new ChannelUnit(1, text.strip());
    }
    double scale =
        Double.parseDouble(scaled.group(1).replace(',', '.'))
            / (scaled.group(2) == null ? 1 : Integer.parseInt(scaled.group(2)));
    return scale > 0 ? new ChannelUnit(scale, scaled.group(3)) : new ChannelUnit(1, text);
  }

  public static boolean isKnown(String text) {
    ChannelUnit unit = of(text);
    return QuantityReader.isUnit(unit.name) || unit.isCurrent();
  }

  public boolean measures(Dimension dimension) {
    return !name.isEmpty() && QuantityReader.isUnit(name, dimension);
  }

  /**
   * In the dimension's own unit.
   *
   * @throws InvalidInputException if it is no unit of that dimension
   */
  double size(Dimension dimension) {
    return scale * QuantityReader.of("", dimension, Language.ENGLISH).inUnit(name).read(1).value();
  }

  boolean isCurrent() {
    return CURRENT.matcher(name).matches();
  }

  /** A current's size in another. Peak is √2 times RMS, where each says which of them it is. */
  double in(ChannelUnit other) {
    Matcher own = CURRENT.matcher(name);
    Matcher target = CURRENT.matcher(other.name);
    if (!own.matches() || !target.matches()) {
      throw new IllegalArgumentException("No currents: " + this + ", " + other);
    }
    double size = scale * (own.group(1) == null ? 1 : 0.001) * (target.group(1) == null ? 1 : 1000);
    if (own.group(2) != null && target.group(3) != null) {
      return size * Math.sqrt(2);
    }
    return own.group(3) != null && target.group(2) != null ? size / Math.sqrt(2) : size;
  }
}
