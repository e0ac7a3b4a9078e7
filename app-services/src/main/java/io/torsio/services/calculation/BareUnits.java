package io.torsio.services.calculation;

import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.i18n.UnitSystem;
import io.torsio.quantity.Dimension;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.FieldReader;
import io.torsio.services.input.InputFields;
import io.torsio.services.request.Ids;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The units of the bare numbers in a link. A form takes the units that it shows, and records them
 * beside its values. A link without that record has the fields' own.
 *
 * @param inertia null for kg·m²
 */
public record BareUnits(@Nullable String inertia, UnitSystem system) {
  static final String INERTIA_KEY = "inertiaUnit";
  static final String SYSTEM_KEY = "inputUnits";

  /** Returns the units that a form shows to the reader of these texts. */
  public static BareUnits shownBy(Texts texts) {
    return new BareUnits(texts.notation().unit(Dimension.INERTIA), texts.units());
  }

  /** Returns the parameters that record these units in a link; a default needs none. */
  public Map<String, String> parameters() {
    Map<String, String> parameters = new LinkedHashMap<>();
    if (inertia != null) {
      parameters.put(INERTIA_KEY, inertia);
    }
    if (system != UnitSystem.METRIC) {
      parameters.put(SYSTEM_KEY, Ids.of(system));
    }
    return parameters;
  }

  /**
   * Returns the unit of the field's bare numbers, or empty if that is the field's own. It is always
   * empty for a position error, whose unit depends on the mechanism.
   */
  public Optional<String> of(Field<?> field) {
    Dimension dimension = field.dimension();
    if (field.kind() != Field.Kind.QUANTITY || field.equals(Fields.MAX_POSITION_ERROR)) {
      return Optional.empty();
    }
    if (dimension == Dimension.INERTIA || system == UnitSystem.METRIC) {
      return Optional.ofNullable(inertia).filter(unit -> dimension == Dimension.INERTIA);
    }
    return Optional.of(Texts.of(Language.ENGLISH, system).notation().unit(dimension))
        .filter(unit -> !unit.equals(Texts.of(Language.ENGLISH).notation().unit(dimension)));
  }

  /**
   * The field's reader for such a link.
   *
   * @throws InvalidInputException if the unit of inertia is none
   */
  public FieldReader reader(Field<?> field, InputFields fields, Language language) {
    FieldReader reader = fields.reader(field, language);
    // Imperial units have the point as their mark, but a German form prints 1,125 in.
    FieldReader marked =
        system == UnitSystem.METRIC ? reader : reader.inTable(language.decimalMark());
    return of(field).map(marked::inUnit).orElse(reader);
  }
}
