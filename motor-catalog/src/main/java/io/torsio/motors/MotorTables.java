package io.torsio.motors;

import io.torsio.quantity.Dimension;
import io.torsio.quantity.Quantity;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Reads the bundled tables, whose cells are parted by tabs. */
final class MotorTables {
  private static final int FIRST_RATING = 6;

  /** One way for a series' numbers to go on after the type. */
  record Ending(
      List<String> series, Pattern pattern, MotorVariant.Brake brake, MotorVariant.Shaft shaft) {}

  private MotorTables() {}

  static List<Motor> motors() {
    Map<String, String> sources = new HashMap<>();
    rows("sources.tsv").forEach(row -> sources.put(row[0], row[1]));
    List<Motor> motors = new ArrayList<>();
    for (String[] row : rows("motors.tsv")) {
      Map<Rating, Quantity> ratings = new EnumMap<>(Rating.class);
      int column = FIRST_RATING;
      for (Rating rating : Rating.values()) {
        String cell = row[column++];
        if (!cell.isEmpty()) {
          String number = rating.dimension() == Dimension.INERTIA ? cell + "e-4" : cell;
          ratings.put(rating, rating.dimension().of(Double.parseDouble(number)));
        }
      }
      motors.add(
          new Motor(
              row[0],
              row[1],
              row[2],
              row[3].equals("stepper"),
              ratings,
              !row[4].isEmpty(),
              Objects.requireNonNull(sources.get(row[5]), row[5])));
    }
    return motors;
  }

  static List<Ending> endings() {
    return rows("endings.tsv").stream()
        .map(
            row ->
                new Ending(
                    List.of(row[0].split(" ", -1)),
                    Pattern.compile(row[1]),
                    MotorVariant.Brake.valueOf(row[2]),
                    MotorVariant.Shaft.valueOf(row[3])))
        .toList();
  }

  private static List<String[]> rows(String name) {
    try (InputStream in =
        Objects.requireNonNull(MotorTables.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isEmpty() && !line.startsWith("#"))
          .map(line -> line.split("\t", -1))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
