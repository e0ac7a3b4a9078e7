package io.torsio.cli;

import io.torsio.cli.terminal.Messages;
import io.torsio.message.Finding;
import io.torsio.services.spi.FamilySource;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;

/** The files of {@code --catalog}, which are known once the arguments are parsed. */
@Singleton
final class NamedFamilies implements FamilySource {
  private final Messages messages;
  private List<String> paths = List.of();

  @Inject
  NamedFamilies(Messages messages) {
    this.messages = messages;
  }

  void use(List<String> paths) {
    this.paths = paths;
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
