package io.torsio.selection;

import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.function.Supplier;

/**
 * A selection method or a company's rule could not be loaded, threw, or broke its contract. No
 * verdict comes of it.
 */
public final class MethodFailedException extends RuntimeException {
  private final String method;
  private final boolean isRule;

  MethodFailedException(String method, Throwable cause) {
    this(method, false, cause);
  }

  MethodFailedException(String name, boolean isRule, Throwable cause) {
    super((isRule ? "The rule " : "The selection method ") + name + " failed: " + cause, cause);
    method = name;
    this.isRule = isRule;
  }

  /** Runs a plug-in's code, and turns a failure or a null result into this exception. */
  static <T> T guard(String name, boolean isRule, Supplier<T> call) {
    try {
      return Objects.requireNonNull(call.get(), "it returned null");
    } catch (Exception
        | LinkageError
        | AssertionError
        | StackOverflowError
        | ServiceConfigurationError e) {
      throw new MethodFailedException(name, isRule, e);
    }
  }

  /** The id of the method or rule, or its class where it has given none. */
  public String method() {
    return method;
  }

  /**
   * Whether it was a {@link Rule}.
   *
   * @since 1.2.0
   */
  public boolean isRule() {
    return isRule;
  }
}
