package io.torsio.http.exchange;

import io.torsio.services.usecase.Vocabulary;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.pathmap.PathSpec;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.PathMappingsHandler;
import org.eclipse.jetty.server.handler.QoSHandler;
import org.eclipse.jetty.server.handler.SizeLimitHandler;
import org.eclipse.jetty.util.Callback;

/** Takes a request on one path to the route for its method, or refuses it. */
public final class Router extends Handler.Wrapper {
  private final List<Route> routes;
  private final Problems problems;

  private Router(List<Route> routes, Problems problems, Handler next) {
    super(next);
    this.routes = routes;
    this.problems = problems;
  }

  /** Jetty's handlers find the path, and keep each route within the limits. */
  public static Handler of(
      List<Route> routes,
      Limits limits,
      Vocabulary vocabulary,
      List<String> makers,
      Problems problems) {
    QoSHandler places = new QoSHandler(new Answering(limits, vocabulary, makers, problems));
    places.include(request -> Route.of(request).orElseThrow().heavy());
    places.setMaxRequestCount(limits.heavyRequests());
    places.setMaxSuspendedRequestCount(0);
    PathMappingsHandler paths = new PathMappingsHandler.NoContext();
    routes.stream()
        .collect(Collectors.groupingBy(Route::path))
        .forEach(
            (path, onPath) -> {
              SizeLimitHandler size =
                  new SizeLimitHandler(
                      onPath.stream().mapToLong(limits::bodyBytes).max().orElseThrow(), -1);
              size.setHandler(places);
              // In a servlet's mapping the root alone is the empty text, and a slash is all the
              // rest.
              paths.addMapping(
                  PathSpec.from(path.equals("/") ? "" : path.replaceFirst("\\{.*", "*")),
                  new Router(onPath, problems, size));
            });
    paths.addMapping(PathSpec.from("/"), new Router(List.of(), problems, places));
    return paths;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    String method = request.getMethod().equals("HEAD") ? "GET" : request.getMethod();
    Route route =
        routes.stream().filter(each -> each.method().equals(method)).findFirst().orElse(null);
    String path = Call.pathOf(request);
    if (routes.isEmpty()
        || (routes.get(0).path().endsWith("}")
            && path.length() <= routes.get(0).start().length())) {
      problems
          .reply(request, Refusal.of(404, "path", "http.no-route", path))
          .send(request, response, callback);
    } else if (route != null) {
      request.setAttribute(Route.class.getName(), route);
      return super.handle(request, response, callback);
    } else if (method.equals("OPTIONS")
        && response.getHeaders().contains(HttpHeader.ACCESS_CONTROL_ALLOW_ORIGIN)) {
      response.setStatus(204);
      callback.succeeded();
    } else {
      List<String> allowed =
          routes.stream()
              .map(Route::method)
              .flatMap(each -> each.equals("GET") ? Stream.of("GET", "HEAD") : Stream.of(each))
              .toList();
      problems
          .reply(request, Refusal.of(405, "method", "input.choice", method, allowed))
          .header("Allow", String.join(", ", allowed))
          .send(request, response, callback);
    }
    return true;
  }
}
