package io.torsio.services.view.drive;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import io.torsio.i18n.Texts;
import io.torsio.motors.Motor;
import io.torsio.motors.MotorVariant;
import io.torsio.motors.Rating;
import io.torsio.quantity.Quantity;
import io.torsio.services.request.Ids;
import io.torsio.services.view.OneOf;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One motor. Figures are in W, Nm, rpm, kg·m² and mm; one that its source lacks is left out.
 *
 * @param brake what a type number says, which the inertia and the shaft then follow
 */
public record MotorView(
    String type,
    String maker,
    @OneOf({"servo", "stepper"}) String kind,
    @JsonAnyGetter Map<String, Double> figures,
    boolean peakMayBeHigher,
    @OneOf({"yes", "no", "unknown"}) @Nullable String brake,
    String source,
    @JsonIgnore List<List<String>> lines,
    @JsonIgnore List<String> cells,
    @JsonIgnore List<String> remarks) {
  static final List<Rating> HEADLINE =
      List.of(
          Rating.POWER,
          Rating.RATED_TORQUE,
          Rating.STALL_TORQUE,
          Rating.PEAK_TORQUE,
          Rating.INERTIA,
          Rating.SHAFT);

  public static MotorView of(Motor motor, Texts texts) {
    return of(motor, motor.ratings(), null, texts);
  }

  public static MotorView of(MotorVariant variant, Texts texts) {
    Map<Rating, Quantity> ratings = new HashMap<>(variant.motor().ratings());
    ratings.remove(Rating.SHAFT);
    variant.shaft().ifPresent(shaft -> ratings.put(Rating.SHAFT, shaft));
    variant.inertia().ifPresent(inertia -> ratings.put(Rating.INERTIA, inertia));
    return of(variant.motor(), ratings, Ids.of(variant.brake()), texts);
  }

  private static MotorView of(
      Motor motor, Map<Rating, Quantity> ratings, @Nullable String brake, Texts texts) {
    Map<String, Double> figures = new LinkedHashMap<>();
    List<List<String>> lines = new ArrayList<>();
    for (Rating rating : Rating.values()) {
      Quantity value = ratings.get(rating);
      if (value != null) {
        figures.put(rating.key(), value.value());
        lines.add(
            List.of(
                texts.get("motor.figure." + rating.key()), texts.notation().quantity(value, 4)));
      }
    }
    List<String> remarks = new ArrayList<>();
    if (brake != null && !motor.stepper()) {
      remarks.add(
          texts.get(
              "motor.brake."
                  + (brake.equals("yes") && !ratings.containsKey(Rating.INERTIA_WITH_BRAKE)
                      ? "no-inertia"
                      : brake)));
    }
    if (!ratings.containsKey(Rating.SHAFT)) {
      remarks.add(texts.get("motor.no-shaft"));
    }
    if (motor.peakMayBeHigher()) {
      remarks.add(texts.get("motor.peak-may-be-higher"));
    }
    return new MotorView(
        motor.type(),
        motor.maker(),
        motor.stepper() ? "stepper" : "servo",
        figures,
        motor.peakMayBeHigher(),
        brake,
        motor.source(),
        lines,
        HEADLINE.stream()
            .map(
                rating ->
                    Optional.ofNullable(ratings.get(rating))
                        .map(value -> texts.notation().number(texts.notation().convert(value), 4))
                        .orElse(""))
            .toList(),
        remarks);
  }
}
