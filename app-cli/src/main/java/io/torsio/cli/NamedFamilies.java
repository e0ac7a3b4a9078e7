package io.torsio.cli;

import io.torsio.cli.terminal.Messages;
import io.torsio.message.Finding;
import io.torsio.services.request.Shortlist;
import io.torsio.services.spi.FamilySource;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * The values of {@code --catalog} and {@code --maker}, which are known once the arguments are
 * parsed.
 */
@Singleton
final class NamedFamilies implements FamilySource {
  private final Messages messages;
  private List<String> paths = List.of();
  private List<String> makers = List.of();

  @Inject
  NamedFamilies(Messages messages) {
    this.messages = messages;
  }

  void use(List<String> paths, List<String> makers) {
    this.paths = paths;
    this.makers = Shortlist.parted(makers);
  }

  @Override
  public List<String> makers() {
    return makers;
  }

  @Override
  public List<String> paths() {
    return paths;
  }

  @Override
  public void warn(List<Finding> slips) {
    messages.warnings(slips);
  }
}
