package io.torsio.benchmarks;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/**
 * One connection that sends request after request until its time is up. It is bare sockets because
 * it shares the cores with the server, and a heavier client would hide the server's cost.
 */
record LoadClient(int port, List<byte[]> requests, int first, long end)
    implements Callable<LoadClient.Result> {
  private static final String LENGTH = "Content-Length: ";

  record Result(List<Long> nanos, long errors, long bytes) {}

  @Override
  public Result call() throws IOException {
    List<Long> nanos = new ArrayList<>();
    long errors = 0;
    long bytes = 0;
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.setTcpNoDelay(true);
      socket.setSoTimeout(30_000);
      InputStream in = new BufferedInputStream(socket.getInputStream(), 1 << 16);
      for (long start = System.nanoTime(); start < end; start = System.nanoTime()) {
        socket.getOutputStream().write(requests.get((first + nanos.size()) % requests.size()));
        errors += line(in).startsWith("HTTP/1.1 200") ? 0 : 1;
        long length = 0;
        for (String header = line(in); !header.isEmpty(); header = line(in)) {
          if (header.startsWith(LENGTH)) {
            length = Long.parseLong(header.substring(LENGTH.length()));
          }
        }
        in.skipNBytes(length);
        bytes += length;
        nanos.add(System.nanoTime() - start);
      }
    }
    return new Result(nanos, errors, bytes);
  }

  private static String line(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c != '\n'; c = in.read()) {
      if (c < 0) {
        throw new EOFException();
      }
      line.append((char) c);
    }
    return line.toString().strip();
  }
}
