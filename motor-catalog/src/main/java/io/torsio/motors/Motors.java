package io.torsio.motors;

import io.torsio.message.InvalidInputException;
import io.torsio.message.Spelling;
import io.torsio.motors.MotorVariant.Brake;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table of motors. Case, spaces and hyphens do not matter in a type number. Immutable and
 * thread-safe.
 */
public final class Motors {
  private static final int LONGEST = 100;
  private static final int NEAREST = 3;
  private static final Pattern PARTING = Pattern.compile("[\\s\\h\\p{Pd}\\p{Cf}]");

  private final List<Motor> all;
  private final List<String> types;
  private final List<MotorTables.Ending> endings;

  private Motors(List<Motor> all, List<MotorTables.Ending> endings) {
    this.all = List.copyOf(all);
    this.endings = endings;
    types = all.stream().map(motor -> compact(motor.type())).toList();
  }

  /** Each call reads the table again, so keep the result. */
  public static Motors bundled() {
    return new Motors(MotorTables.motors(), MotorTables.endings());
  }

  /**
   * Returns a table with the user's own motors put first. A motor whose type is already known
   * replaces that row and keeps its series, so the same type numbers lead to it.
   */
  public Motors with(List<Motor> own) {
    List<Motor> joined = new ArrayList<>();
    List<Motor> rest = new ArrayList<>(all);
    for (Motor motor : own) {
      int known = types.indexOf(compact(motor.type()));
      if (known < 0) {
        joined.add(motor);
      } else {
        joined.add(motor.inSeries(all.get(known).series()));
        rest.remove(all.get(known));
      }
    }
    // A whole number wins over the type that it begins with.
    joined.sort(Comparator.comparing(motor -> !motor.series().isEmpty()));
    joined.addAll(rest);
    return new Motors(joined, endings);
  }

  public List<Motor> all() {
    return all;
  }

  /** Finds motors by words of their maker and type, or by a whole or partial type number. */
  public List<Motor> search(String text) {
    List<String> words = Stream.of(text.strip().split("\\s+", -1)).map(Motors::compact).toList();
    return IntStream.range(0, all.size())
        .filter(
            row ->
                words.stream().allMatch((compact(all.get(row).maker()) + types.get(row))::contains)
                    || (!text.isBlank()
                        && fitting(types.get(row), compact(text))
                            == Math.min(types.get(row).length(), compact(text).length())))
        .mapToObj(all::get)
        .toList();
  }

  /**
   * Reads a type number to its end. The maker's name may stand before it.
   *
   * @throws InvalidInputException with the nearest types of its series, or else with the known
   *     makers
   */
  public MotorVariant read(String number) {
    String typed = compact(number.substring(0, Math.min(number.length(), LONGEST)));
    for (int row = 0; row < all.size(); row++) {
      Optional<MotorVariant> variant = variant(row, withoutMaker(typed, row));
      if (variant.isPresent()) {
        return variant.get();
      }
    }
    int[] fit = new int[all.size()];
    int[] slips = new int[all.size()];
    Arrays.setAll(fit, row -> fitting(types.get(row), withoutMaker(typed, row)));
    Arrays.setAll(slips, row -> Spelling.distance(types.get(row), withoutMaker(typed, row)));
    List<String> nearest =
        IntStream.range(0, all.size())
            .filter(row -> fit[row] >= stem(row))
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(row -> -fit[row])
                    .thenComparingInt(row -> slips[row]))
            .limit(NEAREST)
            .map(row -> all.get(row).type())
            .toList();
    List<String> makers =
        all.stream()
            .map(Motor::maker)
            .filter(maker -> !maker.isEmpty())
            .distinct()
            .sorted()
            .toList();
    throw nearest.isEmpty()
        ? InvalidInputException.of("motor", "motor.unknown-series", number, makers)
        : InvalidInputException.of("motor", "motor.unknown", number, nearest);
  }

  /**
   * How many characters of a type name its series. Of a user's own type, they are those up to the
   * end of its first letters.
   */
  private int stem(int row) {
    String type = types.get(row);
    String series = all.get(row).series();
    return Math.max(
        1,
        fitting(
            type,
            series.isEmpty() ? type.replaceFirst("(?s)(?<=\\p{L})\\P{L}.*", "") : compact(series)));
  }

  /** What stands in place of a {@code ?} is read with the ending. */
  private Optional<MotorVariant> variant(int row, String typed) {
    String type = types.get(row);
    if (fitting(type, typed) < type.length()) {
      return Optional.empty();
    }
    StringBuilder options = new StringBuilder();
    IntStream.range(0, type.length())
        .filter(at -> type.charAt(at) == '?')
        .forEach(at -> options.append(typed.charAt(at)));
    options.append(typed, type.length(), typed.length());
    Motor motor = all.get(row);
    List<MotorTables.Ending> known =
        endings.stream().filter(ending -> ending.series().contains(motor.series())).toList();
    if (known.isEmpty() && typed.length() == type.length()) {
      Brake brake = motor.get(Rating.INERTIA_WITH_BRAKE).isPresent() ? Brake.UNKNOWN : Brake.NO;
      return Optional.of(new MotorVariant(motor, brake, MotorVariant.Shaft.STANDARD));
    }
    return known.stream()
        .filter(ending -> ending.pattern().matcher(options).matches())
        .findFirst()
        .map(ending -> new MotorVariant(motor, ending.brake(), ending.shaft()));
  }

  private String withoutMaker(String typed, int row) {
    String maker = all.get(row).maker();
    return typed.regionMatches(true, 0, maker, 0, maker.length())
            && fitting(types.get(row), typed) < types.get(row).length()
        ? typed.substring(maker.length())
        : typed;
  }

  /** Counts the leading characters that match, where a {@code ?} in the type matches any. */
  private static int fitting(String type, String typed) {
    int count = 0;
    while (count < Math.min(type.length(), typed.length())
        && (type.charAt(count) == '?' || type.charAt(count) == typed.charAt(count))) {
      count++;
    }
    return count;
  }

  private static String compact(String text) {
    return PARTING.matcher(text).replaceAll("").toUpperCase(Locale.ROOT);
  }
}
