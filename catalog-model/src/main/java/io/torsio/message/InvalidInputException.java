package io.torsio.message;

import java.util.List;

/** Input that is refused, with every fault that was found in it. */
public final class InvalidInputException extends IllegalArgumentException {
  private final List<Finding> faults;

  public InvalidInputException(List<Finding> faults) {
    this.faults = List.copyOf(faults);
  }

  public static InvalidInputException of(String field, String key, Object... arguments) {
    return new InvalidInputException(List.of(Finding.of(field, key, arguments)));
  }

  /** Refuses the input unless the list is empty. */
  public static void throwIfAny(List<Finding> faults) {
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
  }

  public List<Finding> faults() {
    return faults;
  }

  @Override
  public String getMessage() {
    return faults.toString();
  }
}
