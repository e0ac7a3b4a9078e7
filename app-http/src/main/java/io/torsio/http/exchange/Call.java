package io.torsio.http.exchange;

import io.torsio.documents.file.ScratchFile;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.i18n.UnitSystem;
import io.torsio.services.input.InputFields;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/** One request, as a route sees it. */
public final class Call {
  private final Request request;
  private final String rest;
  private final byte @Nullable [] body;
  private final Limits limits;
  private final Query query;

  Call(Request request, String rest, byte @Nullable [] body, Limits limits) {
    this.request = request;
    this.rest = rest;
    this.body = body;
    this.limits = limits;
    query = Query.of(request);
  }

  /**
   * {@code ?lang=}, else the best of {@code Accept-Language}, else English; also for a request that
   * is malformed.
   */
  static Language languageOf(Request request) {
    try {
      return Query.of(request).get("lang").flatMap(Language::of).orElseGet(() -> accepted(request));
    } catch (RuntimeException e) {
      return accepted(request);
    }
  }

  private static Language accepted(Request request) {
    try {
      return request.getHeaders().getQualityCSV(HttpHeader.ACCEPT_LANGUAGE).stream()
          .flatMap(tag -> Language.of(tag).stream())
          .findFirst()
          .orElse(Language.ENGLISH);
    } catch (RuntimeException e) {
      return Language.ENGLISH;
    }
  }

  /** What stands in the route's placeholder. */
  public String rest() {
    return rest;
  }

  public Query query() {
    return query;
  }

  /** The reader's language and units. */
  public Texts texts(InputFields fields) {
    return fields.texts(
        query.get("lang").flatMap(Language::of).orElseGet(() -> accepted(request)),
        query.choice("units", UnitSystem.METRIC));
  }

  /** A JSON body. */
  public byte[] json() throws IOException {
    if (!contentType().endsWith("+json")) {
      requireType(List.of(Reply.JSON));
    }
    return body != null ? body : new Upload(request, Limits.JSON_BYTES, limits).readAllBytes();
  }

  /**
   * A heavy request's body, on disk; the caller closes it. A body that names no type is taken as
   * any.
   */
  public ScratchFile upload(List<String> types) throws IOException {
    requireType(types);
    return ScratchFile.copyOf(new Upload(request, limits.uploadBytes(), limits));
  }

  /** A heavy request's form with a file in it; the caller closes it. */
  public Form form() throws IOException {
    return Form.read(
        upload(List.of("multipart/form-data")),
        String.valueOf(request.getHeaders().get(HttpHeader.CONTENT_TYPE)));
  }

  /** The offered media type that {@code Accept} likes best; the first if it does not say. */
  public String negotiate(List<String> offered) {
    List<String> accepted = request.getHeaders().getQualityCSV(HttpHeader.ACCEPT);
    for (String range : accepted) {
      String type = mediaType(range);
      Optional<String> match =
          offered.stream()
              .filter(
                  each ->
                      each.equals(type)
                          || type.equals("*/*")
                          || type.equals(each.replaceFirst("/.*", "/*")))
              .findFirst();
      if (match.isPresent()) {
        return match.get();
      }
    }
    if (accepted.isEmpty()) {
      return offered.get(0);
    }
    throw Refusal.of(406, "Accept", "input.choice", accepted, offered);
  }

  private void requireType(List<String> types) {
    if (!contentType().isEmpty() && !types.contains(contentType())) {
      throw Refusal.of(415, "Content-Type", "input.choice", contentType(), types);
    }
    String encoding = request.getHeaders().get(HttpHeader.CONTENT_ENCODING);
    if (encoding != null && !encoding.equalsIgnoreCase("identity")) {
      throw Refusal.of(415, "Content-Encoding", "input.choice", encoding, "identity");
    }
  }

  private String contentType() {
    String type = request.getHeaders().get(HttpHeader.CONTENT_TYPE);
    return type == null ? "" : mediaType(type);
  }

  private static String mediaType(String header) {
    int end = header.indexOf(';');
    return (end < 0 ? header : header.substring(0, end)).strip().toLowerCase(Locale.ROOT);
  }
}
