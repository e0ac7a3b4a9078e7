package io.torsio.services.view.drive;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.torsio.i18n.Texts;
import io.torsio.motors.Motor;
import java.util.List;

/** Motors of the table, and the headings and units of their cells. */
public record MotorsView(
    List<MotorView> motors, @JsonIgnore List<String> headings, @JsonIgnore List<String> units) {
  public static MotorsView of(List<Motor> motors, Texts texts) {
    return new MotorsView(
        motors.stream().map(motor -> MotorView.of(motor, texts)).toList(),
        MotorView.HEADLINE.stream()
            .map(rating -> texts.get("motor.short." + rating.key()))
            .toList(),
        MotorView.HEADLINE.stream()
            .map(rating -> texts.notation().unit(rating.dimension()))
            .toList());
  }
}
