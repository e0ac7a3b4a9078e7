package io.torsio.http.exchange;

import io.torsio.services.request.AxisRequest;
import java.time.Duration;

/**
 * What one client may take of the server.
 *
 * @param uploadBytes of a table or recording
 * @param heavyRequests batches, recordings and sheets under way at once; selections do not count
 * @param idle how long a connection may be silent
 * @param upload how long an upload may take in all, so that a trickle cannot hold its place
 */
public record Limits(long uploadBytes, int heavyRequests, Duration idle, Duration upload) {
  public static final Limits USUAL =
      new Limits(32 << 20, 4, Duration.ofSeconds(30), Duration.ofMinutes(2));

  long bodyBytes(Route route) {
    return route.heavy() ? uploadBytes : AxisRequest.LARGEST_JSON_KIB * 1024L;
  }
}
