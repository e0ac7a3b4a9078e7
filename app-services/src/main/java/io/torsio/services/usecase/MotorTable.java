package io.torsio.services.usecase;

import com.google.inject.Provider;
import io.torsio.i18n.Texts;
import io.torsio.services.input.MotorLookup;
import io.torsio.services.view.drive.MotorView;
import io.torsio.services.view.drive.MotorsView;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.Map;

/** Lists and shows motors, a user's own among them. Thread-safe. */
public final class MotorTable {
  private final Provider<MotorLookup> motors;

  @Inject
  MotorTable(Provider<MotorLookup> motors) {
    this.motors = motors;
  }

  public MotorsView list(String text, Texts texts) {
    return MotorsView.of(motors.get().table().search(text), texts);
  }

  public MotorView show(String text, Texts texts) {
    return MotorView.of(motors.get().table().read(text), texts);
  }

  /** Maps each motor type to its maker, for the suggestions of the form's motor field. */
  public Map<String, String> types() {
    Map<String, String> types = new LinkedHashMap<>();
    motors.get().table().all().forEach(motor -> types.put(motor.type(), motor.maker()));
    return types;
  }
}
