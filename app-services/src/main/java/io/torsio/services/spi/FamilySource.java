package io.torsio.services.spi;

import io.torsio.message.Finding;
import java.util.List;

/** The family files and makers that a user names for one run. */
public interface FamilySource {
  /** Files, or folders of them. */
  List<String> paths();

  /** Those that take part where a request names none. */
  List<String> makers();

  /** Told once of the likely slips in those files. */
  void warn(List<Finding> slips);
}
