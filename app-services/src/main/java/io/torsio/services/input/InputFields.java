package io.torsio.services.input;

import com.google.common.base.CaseFormat;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.i18n.UnitSystem;
import io.torsio.message.Finding;
import io.torsio.message.Spelling;
import io.torsio.selection.SelectionMethods;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The table of input fields, built-in and plugged-in, with their names and texts. Thread-safe. */
public final class InputFields {
  private final SelectionMethods methods;
  private final List<Field<?>> fields;

  private final Map<String, Field<?>> byKey = new HashMap<>();
  private final Map<String, Field<?>> byFoldedKey = new HashMap<>();
  private final Map<Language, Map<UnitSystem, Texts>> texts = new ConcurrentHashMap<>();
  private final Map<Language, Map<String, FieldReader>> readers = new ConcurrentHashMap<>();

  public InputFields(SelectionMethods methods) {
    this.methods = methods;
    fields = methods.fields();
    for (Field<?> field : fields) {
      byKey.put(field.key(), field);
      byFoldedKey.put(Names.fold(field.key()), field);
    }
    byFoldedKey.putIfAbsent("axis", Fields.ID);
  }

  public List<Field<?>> all() {
    return fields;
  }

  public List<Field<?>> in(Field.Group group) {
    return fields.stream().filter(field -> field.group() == group).toList();
  }

  /** Finds the field with that key or flag, ignoring upper and lower case and punctuation. */
  public Optional<Field<?>> find(String name) {
    Field<?> exact = byKey.get(name);
    return Optional.ofNullable(exact != null ? exact : byFoldedKey.get(Names.fold(name)));
  }

  /** Returns the flag for a key, such as {@code --peak-torque} for {@code peakTorque}. */
  public static String flag(String key) {
    return "--" + CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_HYPHEN, key);
  }

  /** Torsio's texts together with those of the plug-ins. */
  public Texts texts(Language language, UnitSystem units) {
    return texts
        .computeIfAbsent(language, key -> new ConcurrentHashMap<>())
        .computeIfAbsent(
            units, key -> Texts.of(language, units).with(methods.texts(language.tag())));
  }

  public List<Texts> textsInAllLanguages() {
    return Arrays.stream(Language.values())
        .map(language -> texts(language, UnitSystem.METRIC))
        .toList();
  }

  /** Reads the field's values where no table says more about them. */
  public FieldReader reader(Field<?> field, Language language) {
    return readers
        .computeIfAbsent(language, key -> new ConcurrentHashMap<>())
        .computeIfAbsent(field.key(), key -> FieldReader.of(field, language, this));
  }

  /** An empty draft, whose numbers are read by that language's decimal mark. */
  public Draft draft(Language language) {
    return new Draft(this, language);
  }

  Finding unknown(String name) {
    return Spelling.nearest(name, fields.stream().map(Field::key).toList())
        .map(meant -> Finding.of(name, "input.unknown-near", meant))
        .orElseGet(() -> Finding.of(name, "input.unknown"));
  }
}
