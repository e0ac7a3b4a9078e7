package io.torsio.services.input;

import com.google.common.base.Suppliers;
import io.torsio.message.InvalidInputException;
import io.torsio.motors.MotorAxis;
import io.torsio.motors.Motors;
import io.torsio.selection.axis.MotorFigures;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Turns type numbers into their figures. The table is read when the first is asked for.
 * Thread-safe.
 */
public final class MotorLookup implements Function<String, MotorFigures> {
  static final MotorLookup BUNDLED = new MotorLookup(Motors::bundled);

  /** A list repeats a few motors many times, and finding the nearest types is slow. */
  private static final int MOST_REMEMBERED = 1000;

  private final Supplier<Motors> motors;
  private final Map<String, Object> remembered = new ConcurrentHashMap<>();

  public MotorLookup(Supplier<Motors> motors) {
    this.motors = Suppliers.memoize(motors::get);
  }

  public Motors table() {
    return motors.get();
  }

  /**
   * The figures of that type number.
   *
   * @throws InvalidInputException if it is not known
   */
  @Override
  public MotorFigures apply(String number) {
    Object found = remembered.get(number);
    if (found == null) {
      Motors table = table();
      try {
        found = MotorAxis.figures(table.read(number));
      } catch (InvalidInputException e) {
        found = e;
      }
      if (remembered.size() < MOST_REMEMBERED) {
        remembered.put(number, found);
      }
    }
    if (found instanceof InvalidInputException refusal) {
      throw refusal;
    }
    return (MotorFigures) found;
  }
}
