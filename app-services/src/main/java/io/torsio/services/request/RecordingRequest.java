package io.torsio.services.request;

import io.torsio.files.InputFile;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A drive's recording, and how to read it.
 *
 * @param sheet a workbook's; null for the first that has a header
 * @param options by the names in {@link #OPTIONS}
 */
public record RecordingRequest(
    InputFile file, @Nullable String sheet, Map<String, String> options) {
  public static final String TORQUE_CHANNEL = "torqueChannel";
  public static final String SPEED_CHANNEL = "speedChannel";
  public static final String TORQUE_UNIT = "torqueUnit";
  public static final String SPEED_UNIT = "speedUnit";
  public static final String TIME_UNIT = "timeUnit";
  public static final String TIME_CHANNEL = "timeChannel";
  public static final String SAMPLE_TIME = "sampleTime";
  public static final String TORQUE_CONSTANT = "torqueConstant";
  public static final String ENCODING = "encoding";

  /** The options that say how to read a recording. */
  public static final List<String> OPTIONS =
      List.of(
          TORQUE_CHANNEL,
          TORQUE_UNIT,
          TORQUE_CONSTANT,
          SPEED_CHANNEL,
          SPEED_UNIT,
          TIME_CHANNEL,
          TIME_UNIT,
          SAMPLE_TIME,
          ENCODING);

  /** The fields of the axis by which a torque in percent and a speed in mm/s are read. */
  public static final List<String> FIELDS =
      List.of("ratedTorque", "mechanism", "lead", "wheelDiameter", "gearRatio", "gearboxRatio");
}
