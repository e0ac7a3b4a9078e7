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

  /** Returns each finding once, since the variants of a size repeat a fault that they share. */
  List<Finding> all() {
    return List.copyOf(new LinkedHashSet<>(found));
  }
}
