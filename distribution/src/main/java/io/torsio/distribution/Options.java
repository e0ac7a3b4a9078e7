package io.torsio.distribution;

import io.torsio.message.Finding;
import io.torsio.services.Environment;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Takes an option that is not given from the environment, where {@code basePath} is {@code
 * TORSIO_BASE_PATH}. A bad value is added to the faults under the name by which it came.
 */
record Options(Environment environment, List<Finding> faults) {

  List<String> read(String key, List<String> given, String pattern, String fault) {
    return read(key, given, value -> value.matches(pattern), fault);
  }

  List<String> read(String key, List<String> given, Predicate<String> allowed, String fault) {
    return checked(key, given, environment.variable(variable(key)).stream(), allowed, fault);
  }

  /** For an option that can be repeated, whose variable parts the values with commas. */
  List<String> readList(String key, List<String> given, String pattern, String fault) {
    Stream<String> set =
        environment.variable(variable(key)).stream()
            .flatMap(list -> Stream.of(list.split(",", -1)));
    return checked(key, given, set, value -> value.matches(pattern), fault);
  }

  private List<String> checked(
      String key, List<String> given, Stream<String> set, Predicate<String> allowed, String fault) {
    List<String> values = given.isEmpty() ? set.map(String::strip).toList() : given;
    values.stream()
        .filter(allowed.negate())
        .forEach(
            value -> faults.add(Finding.of(given.isEmpty() ? variable(key) : key, fault, value)));
    return values;
  }

  private static String variable(String key) {
    return "TORSIO_" + key.replaceAll("[A-Z]", "_$0").toUpperCase(Locale.ROOT);
  }
}
