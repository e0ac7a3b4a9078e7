package io.torsio.http.exchange;

import io.torsio.files.InputFile;
import io.torsio.files.ScratchFile;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Shortlist;
import io.torsio.services.usecase.Vocabulary;
import io.torsio.services.view.Letterhead;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.URIUtil;

/** One request, as a route sees it. What it opens is closed once the reply is sent. */
public final class Call {
  private final Request request;
  private final Response response;
  private final InputStream body;
  private final Vocabulary vocabulary;
  private final List<String> makers;
  private final List<Closeable> held;
  private final Query query;
  private final String type;

  Call(
      Request request,
      Response response,
      InputStream body,
      Vocabulary vocabulary,
      List<String> makers,
      List<Closeable> held) {
    this.makers = makers;
    this.request = request;
    this.response = response;
    this.body = body;
    this.vocabulary = vocabulary;
    this.held = held;
    query = Query.of(request);
    type = Headers.accepted(request.getHeaders(), Route.of(request).orElseThrow().offers());
  }

  static String pathOf(Request request) {
    return URIUtil.decodePath(Request.getPathInContext(request));
  }

  /** What stands in the route's placeholder. */
  public String rest() {
    return pathOf(request).substring(Route.of(request).orElseThrow().start().length());
  }

  public Query query() {
    return query;
  }

  /** The couplings that the query asks for, of the server's makers if it names none. */
  public Shortlist shortlist() {
    return query.shortlist(makers);
  }

  /** Likewise for a link that was not the request's own. */
  public Shortlist shortlistOf(Query link) {
    return link.shortlist(makers);
  }

  /** The company's name, logo and footer; empty without a profile. */
  public Optional<Letterhead> letterhead() {
    return vocabulary.letterhead();
  }

  /** The media type to answer in. */
  public String type() {
    return type;
  }

  /** The reader's language and units. The response says that it is in this language. */
  public Texts texts() {
    Language language = query.language().orElseGet(() -> Headers.language(request.getHeaders()));
    response.getHeaders().put(HttpHeader.CONTENT_LANGUAGE, language.tag());
    Texts texts = vocabulary.texts(language, query.units());
    return type.equals(Reply.HTML)
        ? texts.brief().naming(SettingNames::onAPage)
        : texts.naming(SettingNames::inTheApi);
  }

  /**
   * The body's application, with the faults of the query; ask for the route's own parameters first.
   */
  public AxisRequest axis() {
    InputFile json =
        new InputFile(
            Refusal.BODY, () -> body, Headers.require(request.getHeaders(), List.of(Reply.JSON)));
    return new AxisRequest(query.numbers(), Map.of(), query.faults(), null, json, null);
  }

  /**
   * A heavy request's body. It is put on disk first, so that its time limit is for sending alone.
   */
  public InputFile upload(List<String> types) throws IOException {
    Charset charset = Headers.require(request.getHeaders(), types);
    Path file = hold(ScratchFile.copyOf(body)).path();
    return new InputFile(Refusal.BODY, () -> Files.newInputStream(file), charset);
  }

  /** A heavy request's form with a file in it. */
  public Form form() throws IOException {
    Headers.require(request.getHeaders(), List.of("multipart/form-data"));
    return hold(
        Form.read(
            ScratchFile.copyOf(body),
            String.valueOf(request.getHeaders().get(HttpHeader.CONTENT_TYPE))));
  }

  public <T extends Closeable> T hold(T resource) {
    held.add(resource);
    return resource;
  }
}
