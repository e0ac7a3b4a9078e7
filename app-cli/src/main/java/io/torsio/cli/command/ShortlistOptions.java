package io.torsio.cli.command;

import io.torsio.services.request.Shortlist;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which couplings to try. */
final class ShortlistOptions {
  @Option(names = "--family", paramLabel = "CODE,CODE")
  List<String> families = new ArrayList<>();

  @Option(names = "--rank", paramLabel = "inertia|stiffness|length|mass")
  @Nullable String rank;

  Shortlist request(List<String> makers) {
    return new Shortlist("", families, makers, rank);
  }
}
