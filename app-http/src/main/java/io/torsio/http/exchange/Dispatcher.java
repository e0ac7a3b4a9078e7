package io.torsio.http.exchange;

import io.torsio.message.InvalidInputException;
import io.torsio.selection.MethodFailedException;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.URIUtil;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds a request's route, keeps it within the limits, and sends its reply or its problem. */
public final class Dispatcher extends Handler.Abstract {
  /** The request attribute that holds the route's path, placeholder and all. */
  public static final String ROUTE = Dispatcher.class.getName();

  private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);

  private final List<Route> routes;
  private final Limits limits;
  private final BrowserPolicy policy;
  private final Problems problems;
  private final Semaphore heavy;

  /**
   * Selections only compute, so more at once than there are cores gain nothing. They would crowd
   * out the JIT compiler, and a server that starts under load would stay slow for minutes.
   */
  private final Semaphore cores = new Semaphore(Runtime.getRuntime().availableProcessors(), true);

  public Dispatcher(List<Route> routes, Limits limits, BrowserPolicy policy, Problems problems) {
    this.routes = List.copyOf(routes);
    this.limits = limits;
    this.policy = policy;
    this.problems = problems;
    heavy = new Semaphore(limits.heavyRequests());
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    if (policy.apply(request, response)) {
      response.setStatus(204);
      callback.succeeded();
      return true;
    }
    String path = URIUtil.decodePath(Request.getPathInContext(request));
    String method = request.getMethod().equals("HEAD") ? "GET" : request.getMethod();
    List<Route> onPath = routes.stream().filter(route -> route.matches(path)).toList();
    Route route =
        onPath.stream().filter(each -> each.method().equals(method)).findFirst().orElse(null);
    if (onPath.isEmpty()) {
      problems
          .reply(request, Refusal.of(404, "path", "http.no-route", path))
          .send(response, callback);
    } else if (route == null) {
      List<String> allowed = onPath.stream().map(Route::method).toList();
      problems
          .reply(request, Refusal.of(405, "method", "input.choice", method, allowed))
          .header("Allow", String.join(", ", allowed))
          .send(response, callback);
    } else {
      request.setAttribute(ROUTE, route.path());
      serve(route, route.rest(path), request, response, callback);
    }
    return true;
  }

  private void serve(
      Route route, String rest, Request request, Response response, Callback callback) {
    if (route.weight() == Route.Weight.HEAVY) {
      if (!heavy.tryAcquire()) {
        problems
            .reply(request, Refusal.of(503, "server", "http.busy", limits.heavyRequests()))
            .send(response, callback);
        return;
      }
      try {
        answer(route, rest, request, null).send(response, callback);
      } finally {
        heavy.release();
      }
    } else if (route.method().equals("GET")) {
      answer(route, rest, request, null).send(response, callback);
    } else if (request.getLength() > Limits.JSON_BYTES) {
      problems.reply(request, Refusal.tooLarge(Limits.JSON_BYTES)).send(response, callback);
    } else {
      new SmallBody(
              request,
              body -> inTurn(route, rest, request, body).send(response, callback),
              refusal -> problems.reply(request, refusal).send(response, callback))
          .run();
    }
  }

  private Reply inTurn(Route route, String rest, Request request, byte[] body) {
    cores.acquireUninterruptibly();
    try {
      return answer(route, rest, request, body);
    } finally {
      cores.release();
    }
  }

  private Reply answer(Route route, String rest, Request request, byte @Nullable [] body) {
    try {
      return route.action().answer(new Call(request, rest, body, limits));
    } catch (Refusal e) {
      return problems.reply(request, e);
    } catch (InvalidInputException e) {
      return problems.reply(request, Refusal.of(e));
    } catch (MethodFailedException e) {
      LOG.error("A selection method failed", e);
      return problems.reply(request, Refusal.of(500, "method", "http.method-failed", e.method()));
    } catch (IOException | RuntimeException e) {
      LOG.error("{} failed", route.path(), e);
      return problems.reply(request, new Refusal(500, List.of()));
    }
  }
}
