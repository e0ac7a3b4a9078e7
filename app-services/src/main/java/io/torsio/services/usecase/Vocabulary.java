package io.torsio.services.usecase;

import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.i18n.UnitSystem;
import io.torsio.selection.axis.Fields;
import io.torsio.services.Torsio;
import io.torsio.services.input.InputFields;
import io.torsio.services.view.FieldView;
import jakarta.inject.Inject;
import java.util.List;

/** The fields that an axis has and the words for them, those of plug-ins included. Thread-safe. */
public final class Vocabulary {
  private final InputFields fields;

  @Inject
  Vocabulary(InputFields fields) {
    this.fields = fields;
  }

  /** This release's version. */
  public static String version() {
    return Torsio.version();
  }

  public Texts texts(Language language, UnitSystem units) {
    return fields.texts(language, units);
  }

  public List<FieldView> fields(Texts texts) {
    return fields.all().stream().map(field -> FieldView.of(field, texts)).toList();
  }

  /** Whether a word says yes or no, in any of the languages. */
  public boolean isYesOrNo(String word) {
    return fields
        .draft(Language.ENGLISH)
        .put(Fields.SPORADIC_PEAKS, word)
        .value(Fields.SPORADIC_PEAKS)
        .isPresent();
  }
}
