package io.torsio.selection.axis;

import io.torsio.message.Finding;
import io.torsio.message.Message;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Tolerance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes the cases of an axis agree about what is built into it, and finds where they cannot. */
final class Agreement {
  private static final List<Field<?>> BUILT_IN =
      Fields.all().stream().filter(Field::isBuiltIn).toList();

  private Agreement() {}

  /** Gives each case the built-in values that it lacks, and returns the faults. */
  static List<Finding> settle(List<Application.Builder> cases, List<Message> places) {
    List<Finding> faults = new ArrayList<>();
    for (Field<?> field : BUILT_IN) {
      int first = -1;
      for (int at = 0; at < cases.size(); at++) {
        Object value = cases.get(at).given.find(field);
        if (value != null && first < 0) {
          first = at;
        } else if (value != null && !agree(field, cases.get(first), cases.get(at))) {
          faults.add(
              Finding.of(
                  Axis.keyOf(at, field.key()),
                  "case.disagree",
                  field.label(),
                  shown(cases.get(first).given.get(field)),
                  places.get(first),
                  shown(value),
                  places.get(at)));
        }
      }
      for (int at = 0; first >= 0 && at < cases.size(); at++) {
        cases.get(at).take(field, cases.get(first));
      }
    }
    Map<String, Integer> names = new HashMap<>();
    for (int at = 0; at < cases.size(); at++) {
      Integer earlier = names.putIfAbsent(nameOf(cases.get(at)), at);
      if (earlier != null) {
        faults.add(
            Finding.of(
                Axis.keyOf(at, Fields.CASE.key()),
                "case.same-name",
                places.get(earlier),
                places.get(at)));
      }
    }
    if (cases.get(0).given.has(Fields.GROWTH_LENGTH)
        && cases.stream().noneMatch(each -> each.given.has(Fields.SHAFT_WARMING))) {
      faults.add(
          Finding.of(
              Fields.GROWTH_LENGTH.key(), "input.needs-beside", Fields.SHAFT_WARMING.label()));
    }
    return faults;
  }

  static String nameOf(Application.Builder values) {
    return values.given.get(Fields.CASE);
  }

  /** A number may be in another unit, and a text in another spelling. */
  private static boolean agree(Field<?> field, Application.Builder one, Application.Builder other) {
    Object first = one.given.get(field);
    Object second = other.given.get(field);
    if (first instanceof Quantity number && second instanceof Quantity otherNumber) {
      return Tolerance.equal(number.value(), otherNumber.value());
    }
    return (field.equals(Fields.MOTOR) && one.motor != null && one.motor.equals(other.motor))
        || (field.equals(Fields.FITTED) && one.fitted != null && one.fitted.equals(other.fitted))
        || first
            .toString()
            .replaceAll("\\s", "")
            .equalsIgnoreCase(second.toString().replaceAll("\\s", ""));
  }

  private static Object shown(Object value) {
    return value instanceof Boolean ? Message.of("choice." + value) : value;
  }
}
