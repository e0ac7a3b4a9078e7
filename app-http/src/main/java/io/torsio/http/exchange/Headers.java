package io.torsio.http.exchange;

import io.torsio.i18n.Language;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.jspecify.annotations.Nullable;

/** What a request's headers say of languages, media types and encodings, by RFC 9110. */
final class Headers {
  private Headers() {}

  /** The best of {@code Accept-Language}, else English. */
  static Language language(HttpFields headers) {
    try {
      return headers.getQualityCSV(HttpHeader.ACCEPT_LANGUAGE).stream()
          .flatMap(tag -> Language.of(tag).stream())
          .findFirst()
          .orElse(Language.ENGLISH);
    } catch (RuntimeException e) {
      return Language.ENGLISH;
    }
  }

  /**
   * The offer that {@code Accept} likes best. A range does not count for a type that a narrower one
   * names.
   */
  static String accepted(HttpFields headers, List<String> offers) {
    List<String> ranges =
        headers.getCSV(HttpHeader.ACCEPT, false).stream().map(Headers::mediaType).toList();
    // Generated clients ask for the one JSON type that a route lists, which is that of its errors.
    if (ranges.stream().allMatch(Problems.TYPE::equals)) {
      return offers.get(0);
    }
    for (String liked : headers.getQualityCSV(HttpHeader.ACCEPT)) {
      for (String offer : offers) {
        if (Stream.of(offer, offer.replaceFirst("/.*", "/*"), "*/*")
            .filter(ranges::contains)
            .findFirst()
            .equals(Optional.of(mediaType(liked)))) {
          return offer;
        }
      }
    }
    throw Refusal.of(
        406, "Accept", "input.choice", headers.getValuesList(HttpHeader.ACCEPT), offers);
  }

  /** A body that names no type is taken as any. Returns the encoding that is stated for it. */
  static @Nullable Charset require(HttpFields headers, List<String> types) {
    String type = mediaType(Objects.toString(headers.get(HttpHeader.CONTENT_TYPE), ""));
    if (!type.isEmpty() && !types.contains(type.endsWith("+json") ? Reply.JSON : type)) {
      throw Refusal.of(415, "Content-Type", "input.choice", type, types);
    }
    String encoding = headers.get(HttpHeader.CONTENT_ENCODING);
    if (encoding != null && !encoding.equalsIgnoreCase("identity")) {
      throw Refusal.of(415, "Content-Encoding", "input.choice", encoding, "identity");
    }
    return charset(headers);
  }

  static @Nullable Charset charset(HttpFields headers) {
    Map<String, String> parameters = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    HttpField.getValueParameters(headers.get(HttpHeader.CONTENT_TYPE), parameters);
    String name = parameters.get("charset");
    try {
      // That is what the "file" program calls a workbook's.
      return name == null || name.equals("binary") ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw Refusal.of(415, "Content-Type", "http.bad-charset", String.valueOf(name));
    }
  }

  private static String mediaType(String header) {
    return header.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
  }
}
