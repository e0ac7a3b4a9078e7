package io.torsio.http.exchange;

import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import java.util.List;
import java.util.function.Supplier;

/** A request that gets an error status, with the faults to name in its problem document. */
public final class Refusal extends RuntimeException {
  /** The name under which faults of the request's body as a whole are reported. */
  static final String BODY = "body";

  private final int status;
  private final List<Finding> faults;

  Refusal(int status, List<Finding> faults) {
    super(null, null, false, false);
    this.status = status;
    this.faults = faults;
  }

  static Refusal of(int status, String field, String key, Object... arguments) {
    return new Refusal(status, List.of(Finding.of(field, key, arguments)));
  }

  static Refusal of(InvalidInputException invalid) {
    int status =
        switch (invalid.kind()) {
          case UNREADABLE -> 400;
          case TOO_LARGE -> 413;
          case INVALID, AMBIGUOUS -> 422;
        };
    return new Refusal(status, invalid.faults());
  }

  /** For what a path names: input that is refused there is not found. */
  public static <T> T orNotFound(Supplier<T> search) {
    try {
      return search.get();
    } catch (InvalidInputException e) {
      throw new Refusal(404, e.faults());
    }
  }

  int status() {
    return status;
  }

  List<Finding> faults() {
    return faults;
  }
}
