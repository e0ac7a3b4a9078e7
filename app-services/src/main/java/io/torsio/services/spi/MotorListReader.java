package io.torsio.services.spi;

import io.torsio.files.InputFile;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.motors.Motor;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a user's own table of motors. */
public interface MotorListReader {
  /**
   * How to read a table, as for a list of axes.
   *
   * @param map entries such as {@code My column=peakTorque}
   */
  record Settings(@Nullable String sheet, List<String> map, @Nullable String encoding) {
    public static final Settings NONE = new Settings(null, List.of(), null);
  }

  /**
   * Its rows.
   *
   * @param warnings gets those about columns that are not read
   * @throws InvalidInputException with the faults of its cells
   */
  List<Motor> read(InputFile file, Settings settings, List<Finding> warnings) throws IOException;
}
