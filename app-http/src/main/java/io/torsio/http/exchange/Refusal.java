package io.torsio.http.exchange;

import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import java.util.List;

/** A request that gets an error status, with the faults to name in its problem document. */
public final class Refusal extends RuntimeException {
  /** The name under which faults of the request's body as a whole are reported. */
  public static final String BODY = "body";

  private final int status;
  private final List<Finding> faults;

  public Refusal(int status, List<Finding> faults) {
    super(null, null, false, false);
    this.status = status;
    this.faults = faults;
  }

  public static Refusal of(int status, String field, String key, Object... arguments) {
    return new Refusal(status, List.of(Finding.of(field, key, arguments)));
  }

  /** 400 for a body that cannot be read at all, 413 for one that unpacks to too much, else 422. */
  static Refusal of(InvalidInputException invalid) {
    Finding first = invalid.faults().get(0);
    String key = first.message().key();
    boolean unreadable =
        first.field().equals(BODY) && !key.startsWith("batch.") && !key.startsWith("trace.");
    return new Refusal(
        key.equals("table.large-workbook") ? 413 : unreadable ? 400 : 422, invalid.faults());
  }

  static Refusal tooLarge(long limit) {
    return of(413, BODY, "http.too-large", limit / 1024);
  }

  public int status() {
    return status;
  }

  public List<Finding> faults() {
    return faults;
  }
}
