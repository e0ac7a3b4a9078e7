package io.torsio.http.exchange;

import io.torsio.files.json.Json;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.i18n.UnitSystem;
import io.torsio.message.Finding;
import io.torsio.services.usecase.Vocabulary;
import io.torsio.services.view.FindingView;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;

/**
 * Writes every error as an RFC 9457 problem document in the request's language, or as a page for a
 * browser outside the API. As Jetty's error handler it writes those of Jetty's handlers too.
 */
public record Problems(Vocabulary vocabulary, Limits limits, Page page) implements Request.Handler {
  static final String TYPE = "application/problem+json";

  /** Shows a problem to someone in a browser. */
  @FunctionalInterface
  public interface Page {
    /** The root is the way from the request's address to the first page. */
    Reply of(Problem problem, String root, Texts texts);
  }

  /** The type says no more than the status does, so the title is the status's own phrase. */
  public record Problem(
      String type, String title, int status, String detail, List<FindingView> errors) {}

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    int status =
        request.getAttribute(ErrorHandler.ERROR_EXCEPTION) instanceof HttpException failure
            ? failure.getCode()
            : response.getStatus();
    BrowserPolicy.secure(request, response);
    reply(request, new Refusal(status, List.of())).send(request, response, callback);
    return true;
  }

  Reply reply(Request request, Refusal refusal) {
    String path =
        Objects.toString(
            request.getHttpURI().getCanonicalPath() == null
                ? null
                : Request.getPathInContext(request),
            "/");
    boolean inBrowser =
        refusal.status() != 406
            && !path.startsWith("/api/")
            && request.getHeaders().getValuesList(HttpHeader.ACCEPT).stream()
                .anyMatch(types -> types.startsWith(Reply.HTML));
    Texts texts =
        vocabulary
            .texts(languageOf(request), UnitSystem.METRIC)
            .naming(inBrowser ? SettingNames::onAPage : SettingNames::inTheApi);
    int status = refusal.status();
    String title = texts.find("http.status." + status).orElse(HttpStatus.getMessage(status));
    List<FindingView> errors =
        FindingView.of(
            refusal.faults().isEmpty() ? limitBehind(status, request, inBrowser) : refusal.faults(),
            texts);
    String detail =
        errors.stream()
            .map(error -> Texts.printable(error.field()) + ": " + error.message())
            .collect(Collectors.joining(" "));
    if (errors.isEmpty()) {
      detail = texts.find("http.detail." + status).orElse(title);
    }
    Problem problem = new Problem("about:blank", title, status, detail, errors);
    Reply reply =
        (inBrowser
                ? page.of(
                    problem,
                    "./" + "../".repeat((int) path.chars().skip(1).filter(c -> c == '/').count()),
                    texts)
                : Reply.of(TYPE, Json.compact(problem)))
            .status(status)
            .header("Content-Language", texts.language().tag());
    return status == 503 ? reply.header("Retry-After", "2") : reply;
  }

  private List<Finding> limitBehind(int status, Request request, boolean inBrowser) {
    Route route = Route.of(request).orElse(null);
    if (route != null && status == 413) {
      return List.of(
          inBrowser
              ? Finding.of("file", "page.upload-too-large", limits.bodyBytes(route) / 1_000_000)
              : Finding.of(Refusal.BODY, "http.too-large", limits.bodyBytes(route) / 1024));
    }
    return route != null && status == 503
        ? List.of(Finding.of("server", "http.busy", limits.heavyRequests()))
        : List.of();
  }

  private static Language languageOf(Request request) {
    Language accepted = Headers.language(request.getHeaders());
    try {
      return Query.of(request).language().orElse(accepted);
    } catch (Refusal e) {
      return accepted;
    }
  }
}
