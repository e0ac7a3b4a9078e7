package io.torsio.services.usecase;

import com.google.inject.Provider;
import io.torsio.catalog.Figure;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.i18n.UnitSystem;
import io.torsio.motors.Rating;
import io.torsio.selection.axis.Fields;
import io.torsio.services.Torsio;
import io.torsio.services.input.InputFields;
import io.torsio.services.profile.Profile;
import io.torsio.services.view.FieldView;
import io.torsio.services.view.Letterhead;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The fields that an axis has and the words for them, those of plug-ins included. Thread-safe. */
public final class Vocabulary {
  private final InputFields fields;
  private final Provider<Profile> profile;

  @Inject
  Vocabulary(InputFields fields, Provider<Profile> profile) {
    this.profile = profile;
    this.fields = fields;
  }

  public static String version() {
    return Torsio.version();
  }

  /** The company's name, logo and footer; empty without a profile. */
  public Optional<Letterhead> letterhead() {
    return Optional.ofNullable(profile.get().letterhead());
  }

  /** The keys under which a size's figures are written. */
  public static List<String> sizeFigures() {
    return Figure.all().stream().map(Figure::key).toList();
  }

  /** The keys under which a motor's figures are written. */
  public static List<String> motorFigures() {
    return Stream.of(Rating.values()).map(Rating::key).toList();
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
