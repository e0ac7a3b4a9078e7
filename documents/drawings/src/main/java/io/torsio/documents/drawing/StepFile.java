package io.torsio.documents.drawing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The clear-text encoding of ISO 10303-21: numbered entities, in ASCII. */
final class StepFile {
  /** The most characters that a string of the header may have. */
  private static final int HEADER_STRING = 256;

  private final StringBuilder data = new StringBuilder();
  private int count;

  /** Stands in the file as it is: a reference, an enumerated value or a typed one. */
  record Token(String text) {}

  /** An argument is a token, a string, a number, a boolean or a list of these. */
  Token add(String type, Object... arguments) {
    return line(type + write(List.of(arguments)));
  }

  /** An entity of several types at once, each written out with its arguments. */
  Token complex(String... parts) {
    return line("(" + String.join(" ", parts) + ")");
  }

  String finish(String name, List<String> description, Instant time, String system) {
    List<String> nobody = List.of("");
    String stamp = time.truncatedTo(ChronoUnit.SECONDS).toString();
    return String.join(
        ";\n",
        "ISO-10303-21",
        "HEADER",
        "FILE_DESCRIPTION"
            + write(List.of(description.stream().map(StepFile::cut).toList(), "2;1")),
        "FILE_NAME" + write(List.of(cut(name), stamp, nobody, nobody, system, system, "")),
        "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'))",
        "ENDSEC",
        "DATA",
        data + "ENDSEC",
        "END-ISO-10303-21;\n");
  }

  static String string(String text) {
    StringBuilder written = new StringBuilder("'");
    for (int c : text.codePoints().toArray()) {
      if (c == '\'' || c == '\\') {
        written.append((char) c).append((char) c);
      } else if (Character.isISOControl(c)) {
        written.append(' ');
      } else if (c < 0x7f) {
        written.append((char) c);
      } else {
        written.append(
            Character.isBmpCodePoint(c)
                ? String.format(Locale.ROOT, "\\X2\\%04X\\X0\\", c)
                : String.format(Locale.ROOT, "\\X4\\%08X\\X0\\", c));
      }
    }
    return written.append('\'').toString();
  }

  private Token line(String entity) {
    Token reference = new Token("#" + ++count);
    data.append(reference.text()).append('=').append(entity).append(";\n");
    return reference;
  }

  private static String cut(String text) {
    return text.codePointCount(0, text.length()) > HEADER_STRING
        ? text.substring(0, text.offsetByCodePoints(0, HEADER_STRING))
        : text;
  }

  private static String write(Object argument) {
    if (argument instanceof Token token) {
      return token.text();
    }
    if (argument instanceof List<?> list) {
      return list.stream().map(StepFile::write).collect(Collectors.joining(",", "(", ")"));
    }
    if (argument instanceof Boolean truth) {
      return truth ? ".T." : ".F.";
    }
    if (argument instanceof Double number) {
      // A real has a point, even if nothing follows it.
      BigDecimal real =
          BigDecimal.valueOf(number).setScale(9, RoundingMode.HALF_EVEN).stripTrailingZeros();
      return real.toPlainString() + (real.scale() > 0 ? "" : ".");
    }
    return argument instanceof String text ? string(text) : argument.toString();
  }
}
