package io.torsio.services.usecase;

import com.google.inject.Provider;
import io.torsio.services.input.MotorLookup;
import io.torsio.services.request.MotorRequest;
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

  public MotorsView list(MotorRequest request) {
    return MotorsView.of(motors.get().table().search(request.text()), request.texts());
  }

  public MotorView show(MotorRequest request) {
    return MotorView.of(motors.get().table().read(request.text()), request.texts());
  }

  /** Each one's maker by its type, for a field that completes. */
  public Map<String, String> types() {
    Map<String, String> types = new LinkedHashMap<>();
    motors.get().table().all().forEach(motor -> types.put(motor.type(), motor.maker()));
    return types;
  }
}
