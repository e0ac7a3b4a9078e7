package io.torsio.services.calculation;

import com.google.common.primitives.Doubles;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Quantity;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.MotorFigures;
import io.torsio.services.request.Ids;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A motor's figures as flat entries, with which a sheet or a link gives its answer where that
 * motor's table is not at hand.
 */
public final class KeptMotor {
  static final String PREFIX = "motor.";

  /** In a link: the type number that the figures are for. */
  static final String TYPE = PREFIX + "type";

  private KeptMotor() {}

  public static Map<String, Object> entriesOf(MotorFigures motor) {
    Map<String, Object> entries = new TreeMap<>();
    entries.put(PREFIX + "name", motor.name());
    entries.put(PREFIX + "source", motor.source());
    entries.put(
        PREFIX + "remarks",
        motor.remarks().stream().map(Ids::of).sorted().collect(Collectors.joining(",")));
    motor.values().forEach((field, value) -> entries.put(PREFIX + field.key(), value.value()));
    return entries;
  }

  /**
   * Null if the entries have no motor.
   *
   * @throws InvalidInputException under the source's name, if a figure is damaged
   */
  public static @Nullable MotorFigures in(Map<String, String> saved, String source) {
    String name = saved.get(PREFIX + "name");
    if (name == null) {
      return null;
    }
    Map<Field<?>, Quantity> values = new HashMap<>();
    for (Field<?> field : Fields.all()) {
      String number = saved.get(PREFIX + field.key());
      if (number != null) {
        Double value = Doubles.tryParse(number);
        if (value == null
            || field.kind() != Field.Kind.QUANTITY
            || field.faultOf(field.dimension().of(value)).isPresent()) {
          throw InvalidInputException.of(source, "sheet.bad-motor", field.key(), number);
        }
        values.put(field, field.dimension().of(value));
      }
    }
    return new MotorFigures(
        name,
        saved.getOrDefault(PREFIX + "source", ""),
        values,
        Stream.of(saved.getOrDefault(PREFIX + "remarks", "").split(",", -1))
            .filter(id -> !id.isEmpty())
            .map(id -> Ids.parse(source, id, MotorFigures.Remark.values()))
            .collect(Collectors.toSet()));
  }
}
