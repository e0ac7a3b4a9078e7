package io.torsio.services.spi;

import io.torsio.message.Finding;
import io.torsio.services.request.TableSettings;
import java.util.List;
import java.util.Optional;

/** The family files, motor tables and profile that a user names for one run. */
public interface FamilySource {
  /** Returns the names of the family files, or of folders that hold them. */
  List<String> paths();

  List<String> motorTables();

  default Optional<String> profile() {
    return Optional.empty();
  }

  /** Returns the settings of the motor table at that index. The environment's tables come last. */
  TableSettings settings(int table);

  /** Receives the warnings about the user's family files and motor tables. */
  void warn(List<Finding> slips);
}
