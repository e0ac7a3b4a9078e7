package io.torsio.http.exchange;

import io.torsio.files.ScratchFile;
import io.torsio.message.InvalidInputException;
import io.torsio.selection.MethodFailedException;
import io.torsio.services.usecase.Vocabulary;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.IO;
import org.eclipse.jetty.util.Promise;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a request's route, and sends its reply or its problem. */
final class Answering extends Handler.Abstract {
  private static final Logger LOG = LoggerFactory.getLogger(Answering.class);

  private final Limits limits;
  private final Vocabulary vocabulary;
  private final List<String> makers;
  private final Problems problems;

  /**
   * More selections at once than there are cores would only crowd out the JIT compiler. A
   * QoSHandler would keep the turn until the answer is sent, so that a slow reader could hold it.
   */
  private final Semaphore cores = new Semaphore(Runtime.getRuntime().availableProcessors());

  Answering(Limits limits, Vocabulary vocabulary, List<String> makers, Problems problems) {
    this.makers = makers;
    this.limits = limits;
    this.vocabulary = vocabulary;
    this.problems = problems;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    Route route = Route.of(request).orElseThrow();
    if (route.heavy() || route.method().equals("GET")) {
      serve(request, response, callback, new Upload(request, limits), route.action());
    } else {
      // No thread waits for a small body, so slow senders cannot starve the others.
      Content.Source.asByteBuffer(
          request,
          Promise.from(
              body ->
                  serve(
                      request,
                      response,
                      callback,
                      new ByteArrayInputStream(BufferUtil.toArray(body)),
                      call -> inTurn(route, call)),
              failure ->
                  problems
                      .reply(request, Upload.brokenOff(failure))
                      .send(request, response, callback)));
    }
    return true;
  }

  private Reply inTurn(Route route, Call call) throws IOException {
    cores.acquireUninterruptibly();
    try {
      return route.action().answer(call);
    } finally {
      cores.release();
    }
  }

  private void serve(
      Request request,
      Response response,
      Callback callback,
      InputStream body,
      Route.Action action) {
    List<Closeable> held = new ArrayList<>();
    Reply reply;
    try {
      reply = action.answer(new Call(request, response, body, vocabulary, makers, held));
    } catch (IOException | RuntimeException e) {
      reply = problems.reply(request, refusalOf(request, e));
    }
    try {
      reply.send(request, response, callback);
    } finally {
      held.forEach(IO::close);
    }
  }

  private static Refusal refusalOf(Request request, Exception failure) {
    if (failure instanceof Refusal refusal) {
      return refusal;
    }
    if (failure instanceof InvalidInputException invalid) {
      return Refusal.of(invalid);
    }
    LOG.atError()
        .addKeyValue("requestId", RequestId.of(request))
        .setCause(failure)
        .log("The request {} failed", RequestId.of(request));
    if (failure instanceof ScratchFile.TemporaryFolderException) {
      return Refusal.of(500, "server", "http.temporary-folder");
    }
    return failure instanceof MethodFailedException method
        ? Refusal.of(
            500,
            "method",
            method.isRule() ? "http.rule-failed" : "http.method-failed",
            method.method())
        : new Refusal(500, List.of());
  }
}
