package io.torsio.catalog.file;

import io.torsio.message.Finding;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/** Collects what is found in one file, each with its path in the file. */
final class Findings {
  private final List<Finding> found = new ArrayList<>();

  void add(String path, String key, Object... arguments) {
    found.add(Finding.of(path, key, arguments));
  }

  int count() {
    return found.size();
  }

  /** What the variants of a size share is found for each of them, and named once. */
  List<Finding> all() {
    return List.copyOf(new LinkedHashSet<>(found));
  }
}
