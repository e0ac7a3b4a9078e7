package io.torsio.http;

import io.torsio.http.exchange.Limits;
import java.util.Set;

/**
 * Where and how the server listens.
 *
 * @param port 0 for any free one
 * @param basePath for a proxy that does not strip its prefix; else {@code /}
 * @param origins those that may call from a browser
 * @param hostNames the only names beside the loopback ones that a request may be addressed to; none
 *     for any name
 */
public record Settings(
    String host,
    int port,
    String basePath,
    Set<String> origins,
    Limits limits,
    Set<String> hostNames) {

  /** For a server that answers to any name. */
  public Settings(String host, int port, String basePath, Set<String> origins, Limits limits) {
    this(host, port, basePath, origins, limits, Set.of());
  }
}
