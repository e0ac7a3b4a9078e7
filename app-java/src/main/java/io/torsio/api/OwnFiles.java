package io.torsio.api;

import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.services.request.TableSettings;
import io.torsio.services.spi.FamilySource;
import java.util.List;
import java.util.Optional;

/** The files that a builder was given. */
record OwnFiles(List<String> paths, List<String> motorTables, Optional<String> profile)
    implements FamilySource {

  @Override
  public TableSettings settings(int table) {
    return TableSettings.NONE;
  }

  /** A likely slip does not stop the program, so its operator must see it in the log. */
  @Override
  public void warn(List<Finding> slips) {
    for (Finding slip : slips) {
      System.getLogger(Advisor.class.getName())
          .log(
              System.Logger.Level.WARNING,
              Texts.printable(slip.field())
                  + ": "
                  + Texts.of(Language.ENGLISH).get(slip.message()));
    }
  }
}
