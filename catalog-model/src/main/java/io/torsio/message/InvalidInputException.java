package io.torsio.message;

import java.util.List;
import java.util.stream.Collectors;

/** Input that is refused, with every fault that was found in it. */
public final class InvalidInputException extends IllegalArgumentException {
  private final List<Finding> faults;
  private final Kind kind;

  /**
   * What sort of fault it is, for a caller that treats them differently.
   *
   * @since 1.2.0
   */
  public enum Kind {
    /** It was read, and something in it is wrong or missing. */
    INVALID,
    /** A number could be read in two ways. */
    AMBIGUOUS,
    /** A file is not in the format that it should have. */
    UNREADABLE,
    /** A file is, or unpacks to, more than is allowed. */
    TOO_LARGE;

    public InvalidInputException of(String field, String key, Object... arguments) {
      return new InvalidInputException(this, List.of(Finding.of(field, key, arguments)));
    }
  }

  public InvalidInputException(List<Finding> faults) {
    this(Kind.INVALID, faults);
  }

  /**
   * A refusal of that kind.
   *
   * @since 1.2.0
   */
  public InvalidInputException(Kind kind, List<Finding> faults) {
    this.kind = kind;
    this.faults = List.copyOf(faults);
  }

  public static InvalidInputException of(String field, String key, Object... arguments) {
    return Kind.INVALID.of(field, key, arguments);
  }

  public static void throwIfAny(List<Finding> faults) {
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
  }

  /**
   * What sort of fault it is.
   *
   * @since 1.2.0
   */
  public Kind kind() {
    return kind;
  }

  public List<Finding> faults() {
    return faults;
  }

  /** A line in English for each fault, and then the faults' keys and arguments. */
  @Override
  public String getMessage() {
    return faults.stream()
        .map(
            fault ->
                PlainEnglish.of(fault.field()) + ": " + PlainEnglish.of(fault.message()) + "\n")
        .collect(Collectors.joining("", "", faults.toString()));
  }
}
