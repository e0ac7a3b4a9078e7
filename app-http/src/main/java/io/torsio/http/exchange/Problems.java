package io.torsio.http.exchange;

import io.torsio.documents.json.Json;
import io.torsio.documents.json.ResultJson;
import io.torsio.i18n.Texts;
import io.torsio.i18n.UnitSystem;
import io.torsio.message.Finding;
import io.torsio.services.input.InputFields;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;

/**
 * Writes every error as an RFC 9457 problem document in the request's language. As Jetty's error
 * handler it writes Jetty's own too.
 */
public final class Problems implements Request.Handler {
  private final InputFields fields;

  public Problems(InputFields fields) {
    this.fields = fields;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    int status =
        request.getAttribute(ErrorHandler.ERROR_EXCEPTION) instanceof HttpException failure
            ? failure.getCode()
            : response.getStatus();
    BrowserPolicy.secure(response);
    reply(request, new Refusal(status, List.of())).send(response, callback);
    return true;
  }

  Reply reply(Request request, Refusal refusal) {
    Texts texts = fields.texts(Call.languageOf(request), UnitSystem.METRIC);
    int status = refusal.status();
    String title =
        texts
            .find("http.status." + status)
            .orElseGet(() -> texts.get(status < 500 ? "http.status.400" : "http.status.500"));
    List<Finding> faults = refusal.faults();
    String detail =
        faults.stream()
            .map(fault -> Texts.printable(fault.field()) + ": " + texts.get(fault.message()))
            .collect(Collectors.joining(" "));
    Json problem =
        Json.object(
            "type",
            "about:blank",
            "title",
            title,
            "status",
            status,
            "detail",
            faults.isEmpty() ? title : detail,
            "errors",
            new ResultJson(texts).findings(faults));
    Reply reply =
        Reply.of("application/problem+json", problem.compact())
            .status(status)
            .header("Content-Language", texts.language().tag());
    return status == 503 ? reply.header("Retry-After", "2") : reply;
  }
}
