package io.torsio.message;

import io.torsio.quantity.Quantity;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Words a message for an exception, where the module {@code i18n} may not be at hand. The build
 * copies that module's English texts beside this class.
 */
final class PlainEnglish {
  private static final Pattern ARGUMENT = Pattern.compile("\\{=?(\\d)}");
  private static final Pattern SETTING = Pattern.compile("\\{@((?:[^{}]|\\{\\d})*+)}");

  private PlainEnglish() {}

  /** Words a message or an argument in English. A message without a text is shown as its key. */
  static String of(Object value) {
    if (value instanceof Message message) {
      return template(message.key())
          .map(text -> fill(text, message.arguments()))
          .orElseGet(message::toString);
    }
    if (value instanceof List<?> list) {
      return list.stream().map(PlainEnglish::of).collect(Collectors.joining(", "));
    }
    if (value instanceof Quantity quantity) {
      return (of(quantity.value()) + " " + quantity.dimension().unit()).strip();
    }
    return value instanceof Double number && Double.isFinite(number)
        ? new BigDecimal(number, MathContext.DECIMAL32).stripTrailingZeros().toPlainString()
        : value.toString().replaceAll("\\p{Cc}", " ");
  }

  private static String fill(String template, List<Object> arguments) {
    return ARGUMENT
        .matcher(SETTING.matcher(template).replaceAll("$1"))
        .replaceAll(
            place -> {
              int index = Integer.parseInt(place.group(1));
              return Matcher.quoteReplacement(
                  index < arguments.size() ? of(arguments.get(index)) : place.group());
            });
  }

  private static Optional<String> template(String key) {
    Properties texts = new Properties();
    try (InputStream in =
        PlainEnglish.class.getResourceAsStream(key.replaceFirst("\\..*", "") + "_en.properties")) {
      if (in != null) {
        texts.load(new InputStreamReader(in, StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      return Optional.empty();
    }
    return Optional.ofNullable(texts.getProperty(key));
  }
}
