package io.torsio.services.spi;

import io.torsio.files.InputFile;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.motors.Motor;
import io.torsio.services.request.TableSettings;
import java.io.IOException;
import java.util.List;

/** Reads a user's own table of motors. */
public interface MotorListReader {

  /**
   * Returns one motor for each row of the table.
   *
   * @param warnings gets those about columns that are not read
   * @throws InvalidInputException with the faults of its cells
   */
  List<Motor> read(InputFile file, TableSettings settings, List<Finding> warnings)
      throws IOException;
}
