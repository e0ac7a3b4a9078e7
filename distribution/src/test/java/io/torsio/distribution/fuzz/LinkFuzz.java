package io.torsio.distribution.fuzz;

import io.torsio.http.exchange.Call;
import io.torsio.http.exchange.Limits;
import io.torsio.http.exchange.Problems;
import io.torsio.http.exchange.Query;
import io.torsio.http.exchange.Refusal;
import io.torsio.http.exchange.Reply;
import io.torsio.http.exchange.Route;
import io.torsio.http.exchange.Router;
import io.torsio.http.page.CatalogPages;
import io.torsio.http.page.SelectionPage;
import io.torsio.i18n.Texts;
import io.torsio.message.InvalidInputException;
import io.torsio.services.calculation.AxisReader;
import io.torsio.services.calculation.Calculator;
import io.torsio.services.request.Shortlist;
import io.torsio.services.usecase.Vocabulary;
import io.torsio.services.view.form.SideBySideView;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.jetty.server.LocalConnector;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.eclipse.jetty.util.thread.ScheduledExecutorScheduler;
import org.jspecify.annotations.Nullable;

/** A link gives a page or a problem document, and never a 500. No socket is opened. */
final class LinkFuzz {
  private static final String READ_ONLY = "/read";
  private static final AxisReader READER = Product.SERVICES.getInstance(AxisReader.class);
  private static final Calculator CALCULATOR = Product.SERVICES.getInstance(Calculator.class);
  private static final LocalConnector CONNECTOR = start();

  private static volatile @Nullable Throwable failure;

  private LinkFuzz() {}

  /**
   * Drawing the selection page takes far longer than reading its link, so most of its links are
   * only read and selected for.
   */
  static boolean read(byte[] input) throws Exception {
    StringBuilder link = new StringBuilder();
    for (byte each : input) {
      link.append(
          each > ' ' && each < 127
              ? Character.toString(each)
              : "%" + HexFormat.of().toHexDigits(each));
    }
    boolean drawn = link.indexOf("?") != 0 || Product.isOneIn(20, input);
    failure = null;
    String response =
        CONNECTOR.getResponse(
            "GET "
                + (drawn ? "/" : READ_ONLY)
                + link
                + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n",
            1,
            TimeUnit.MINUTES);
    if (failure != null) {
      throw new AssertionError("A link failed", failure);
    }
    boolean page = response.startsWith("HTTP/1.1 200");
    Product.require(
        page || (response.startsWith("HTTP/1.1 4") && response.contains("\"detail\":\"")),
        "Neither page nor refusal");
    return page;
  }

  private static Reply select(Call call) throws IOException {
    Query query = call.query();
    Texts texts = call.texts();
    Shortlist shortlist = call.shortlist();
    query.get("sort");
    query.among(SideBySideView.KEYS);
    Product.haveWords(CALCULATOR.select(READER.read(query.asFields(), shortlist)).warnings());
    return Reply.of(Reply.HTML, texts.language().tag());
  }

  /** The server answers a failure with a 500, and Jazzer needs its stack. */
  private static Route watched(Route route) {
    return new Route(
        route.method(),
        route.path(),
        route.heavy(),
        route.offers(),
        call -> {
          try {
            return route.action().answer(call);
          } catch (InvalidInputException e) {
            Product.haveWords(e.faults());
            throw e;
          } catch (RuntimeException | Error e) {
            failure = e instanceof Refusal ? null : e;
            throw e;
          }
        });
  }

  private static LocalConnector start() {
    Vocabulary vocabulary = Product.SERVICES.getInstance(Vocabulary.class);
    Problems problems =
        new Problems(
            vocabulary,
            Limits.USUAL,
            (problem, root, texts) -> Reply.of(Reply.HTML, problem.detail()));
    List<Route> routes =
        Stream.concat(
                Stream.of(CatalogPages.class, SelectionPage.class)
                    .flatMap(pages -> Product.SERVICES.getInstance(pages).routes().stream()),
                Stream.of(Route.get(READ_ONLY, Reply.HTML, LinkFuzz::select)))
            .map(LinkFuzz::watched)
            .toList();
    QueuedThreadPool threads = new QueuedThreadPool(8);
    threads.setDaemon(true);
    Server server = new Server(threads, new ScheduledExecutorScheduler("links", true), null);
    LocalConnector connector = new LocalConnector(server);
    server.addConnector(connector);
    server.setHandler(Router.of(routes, Limits.USUAL, vocabulary, List.of(), problems));
    server.setErrorHandler(problems);
    LifeCycle.start(server);
    return connector;
  }
}
