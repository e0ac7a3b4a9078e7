package io.torsio.services.spi;

import io.torsio.message.Finding;
import java.util.List;

/** The family files that a user names for one run. */
public interface FamilySource {
  /** Files, or folders of them. */
  List<String> paths();

  /** Told once of the likely slips in all added families. */
  void warn(List<Finding> slips);
}
