package io.torsio.selection;

/** A selection method could not be loaded, threw, or broke its contract. No verdict comes of it. */
public final class MethodFailedException extends RuntimeException {
  private final String method;

  MethodFailedException(String method, Throwable cause) {
    super("The selection method " + method + " failed: " + cause, cause);
    this.method = method;
  }

  /** The method's id, or its class where it has given none. */
  public String method() {
    return method;
  }
}
