package io.torsio.services.spi;

import io.torsio.message.Finding;
import io.torsio.services.request.TableSettings;
import java.util.List;
import java.util.Optional;

/** The family files, motor tables and profile that a user names for one run. */
public interface FamilySource {
  /** Files, or folders of them. */
  List<String> paths();

  List<String> motorTables();

  default Optional<String> profile() {
    return Optional.empty();
  }

  /**
   * For the motor table at that place, from 0. Those of the environment come after the named ones.
   */
  TableSettings settings(int table);

  /** Told of the likely slips in those files. */
  void warn(List<Finding> slips);
}
