package io.torsio.documents.batch.heading;

import com.google.common.collect.Iterables;
import io.torsio.message.Spelling;
import io.torsio.quantity.Dimension;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.InputFields;
import io.torsio.services.input.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Knows a field by its key, flag, symbol, label or synonym, and by any name that has the same
 * words. Immutable.
 */
final class FieldNames {
  /** The single letters of mechanisms (m, p, F, v, i) mean other things on a motor's datasheet. */
  private static final Set<Field.Group> KNOWN_BY_SYMBOL =
      Set.of(Field.Group.DRIVE, Field.Group.SHAFTS, Field.Group.DUTY);

  private static final Set<Dimension> DEMANDS =
      Set.of(
          Dimension.TORQUE,
          Dimension.SPEED,
          Dimension.VELOCITY,
          Dimension.FORCE,
          Dimension.MASS,
          Dimension.TEMPERATURE,
          Dimension.START_RATE);

  /**
   * The words that a name may have beside a field's own, and for which fields they change nothing.
   */
  private static final Map<Word, Predicate<Field<?>>> QUALIFIERS =
      Map.of(
          Word.MAX,
              field ->
                  DEMANDS.contains(field.dimension())
                      || Set.of(Fields.RADIAL, Fields.AXIAL, Fields.ANGULAR, Fields.LOAD_INERTIA)
                          .contains(field),
          Word.DIAMETER, Set.<Field<?>>of(Fields.MOTOR_SHAFT, Fields.LOAD_SHAFT)::contains,
          Word.MOTOR,
              Set.<Field<?>>of(
                      Fields.PEAK_TORQUE,
                      Fields.RATED_TORQUE,
                      Fields.SPEED,
                      Fields.RATED_SPEED,
                      Fields.POWER,
                      Fields.HOLDING_TORQUE)
                  ::contains);

  /** The letters that a quantity's symbols begin with, beside that of the field's own. */
  private static final Map<Dimension, String> LETTERS =
      Map.ofEntries(
          Map.entry(Dimension.TORQUE, "tmc"),
          Map.entry(Dimension.SPEED, "nω"),
          Map.entry(Dimension.INERTIA, "jiθ"),
          Map.entry(Dimension.TEMPERATURE, "tθϑ"),
          Map.entry(Dimension.ANGLE, "kαβγφθ"),
          Map.entry(Dimension.START_RATE, "zn"));

  private static final Pattern SYMBOL =
      Pattern.compile(
          "(?i)(?!.*min$)Δ?\\p{L}(_.+|max|peak|nom|rms|mot|motor|load|last|rotor|\\p{L}{0,2}[0-9]?)");
  private static final Pattern CONDITION = Pattern.compile("[ _(@]+(\\p{L}{1,3} )?[0-9].*");
  private static final int SHORTEST_TO_GUESS = 5;

  private final Lexicon lexicon;
  private final Map<String, Field<?>> byName = new LinkedHashMap<>();
  private final Map<String, Field<?>> byLetter = new HashMap<>();
  private final Map<Words, Field<?>> byWords = new HashMap<>();
  private final Map<Field<?>, Set<Word>> wordsOf = new HashMap<>();
  private final Set<String> unclear;

  FieldNames(InputFields fields, Map<Field<?>, String> ofMotors, Lexicon lexicon) {
    this.lexicon = lexicon;
    unclear = lexicon.list("heading.unclear");
    ofMotors.forEach(
        (field, key) -> {
          for (String name :
              Iterables.concat(
                  List.of(key), lexicon.spellings("motor.column." + key, "motor.figure." + key))) {
            (name.length() == 1 ? byLetter : byName).put(Spelling.fold(name), field);
            byWords.put(lexicon.parse(name), field);
          }
        });
    List<Field<?>> all =
        fields.all().stream()
            .filter(
                field ->
                    ofMotors.isEmpty()
                        || (ofMotors.containsKey(field) && field.kind() != Field.Kind.TEXT))
            .toList();
    all.forEach(field -> byName.put(Spelling.fold(field.key()), field));
    // A field that came later does not take a name from one that was there.
    for (Field<?> field :
        all.stream().sorted(Comparator.comparing(Field::yieldsToMethods)).toList()) {
      List<String> names =
          new ArrayList<>(
              Names.inAllLanguages(
                  fields.textsInAllLanguages(), field.label().key(), "synonym." + field.key()));
      names.forEach(name -> byName.putIfAbsent(Spelling.fold(name), field));
      // "Type" has the same word as "Case", and "Fitted brake" those of "Fitted coupling".
      if (field.equals(Fields.CASE) || field.equals(Fields.FITTED)) {
        continue;
      }
      names.addAll(lexicon.spellings("heading.name." + field.key()));
      names.add(field.key());
      for (String name : names) {
        Words words = lexicon.parse(name);
        byWords.putIfAbsent(words, field);
        wordsOf.computeIfAbsent(field, key -> new HashSet<>()).addAll(words.known());
      }
      if (KNOWN_BY_SYMBOL.contains(field.group()) && !field.symbol().isEmpty()) {
        (field.symbol().length() == 1 ? byLetter : byName)
            .putIfAbsent(Spelling.fold(field.symbol()), field);
      }
    }
  }

  /** A letter counts only as it stands: "N." numbers the rows. */
  Optional<Field<?>> exactly(String name) {
    String folded = Spelling.fold(name);
    return Optional.ofNullable(name.length() == 1 ? byLetter.get(folded) : byName.get(folded));
  }

  Optional<Field<?>> find(String name) {
    return unclear.contains(Spelling.fold(name))
        ? exactly(name)
        : exactly(name).or(() -> byWords(name)).or(() -> byOnePart(name));
  }

  /** Whether a text could be this field's symbol. A motor shaft's L is its length. */
  boolean isSymbolOf(String text, Field<?> field) {
    String compact = text.replaceAll("[\\s.,Øø⌀]", "");
    String letters =
        LETTERS.getOrDefault(field.dimension(), "")
            + field.symbol().replaceFirst("^(Δ?.).*", "$1")
            + (field.symbol().startsWith("Δ") ? "e" : "");
    return SYMBOL.matcher(compact).matches()
        && letters.toLowerCase(Locale.ROOT).indexOf(compact.toLowerCase(Locale.ROOT).charAt(0))
            >= 0;
  }

  static boolean isLikeASymbol(String text) {
    return SYMBOL.matcher(text).matches();
  }

  /**
   * The field that an unknown name is a slip of, or is the name of with a condition such as "25C".
   * A symbol or a real word that is one letter off, such as "Vmax" or "Load", means something else.
   */
  Optional<Field<?>> nearest(String name) {
    String folded = Spelling.fold(name);
    String bare = CONDITION.matcher(name).replaceFirst("");
    boolean maySlip = !isLikeASymbol(name) && !lexicon.parse(name).rest().isEmpty();
    return Spelling.nearest(folded, List.copyOf(byName.keySet()))
        .filter(
            near ->
                maySlip
                    && near.length() >= SHORTEST_TO_GUESS
                    && folded.startsWith(near.substring(0, 1)))
        .filter(near -> Spelling.distance(folded, near) <= Math.max(1, folded.length() / 5))
        .map(byName::get)
        .or(() -> bare.length() > 1 ? find(bare) : Optional.empty())
        .filter(field -> field.kind() != Field.Kind.TEXT);
  }

  /**
   * A symbol decides where the words agree with it, as in "Torque Mmax"; else it only goes along.
   */
  private Optional<Field<?>> byWords(String name) {
    Words all = lexicon.parse(name);
    List<String> symbols =
        Lexicon.tokens(name).stream()
            .filter(token -> all.rest().contains(Spelling.fold(token)) && isLikeASymbol(token))
            .toList();
    Words words = all.without(symbols);
    Optional<Field<?>> bySymbol =
        symbols.stream()
            .filter(symbol -> symbol.length() > 1)
            .flatMap(symbol -> exactly(symbol).stream())
            .filter(
                field ->
                    words.rest().isEmpty()
                        && wordsOf.getOrDefault(field, Set.of()).containsAll(words.known()))
            .findFirst();
    Predicate<Field<?>> agrees =
        field -> symbols.stream().allMatch(symbol -> isSymbolOf(symbol, field));
    return qualified(all).or(() -> bySymbol.or(() -> qualified(words)).filter(agrees));
  }

  private Optional<Field<?>> qualified(Words words) {
    Optional<Field<?>> field =
        words.known().isEmpty() && words.rest().isEmpty()
            ? Optional.empty()
            : Optional.ofNullable(byWords.get(words));
    for (Word word : Word.values()) {
      Predicate<Field<?>> harmless = QUALIFIERS.get(word);
      if (field.isEmpty() && harmless != null && words.known().contains(word)) {
        field = qualified(words.without(word)).filter(harmless);
      }
    }
    return field;
  }

  /** Of two languages in one cell, one will do if the other has no word that is known here. */
  private Optional<Field<?>> byOnePart(String name) {
    List<String> parts =
        Stream.of(name.split("[/|()]| [-–] ", -1))
            .map(String::strip)
            .filter(part -> !part.isEmpty())
            .toList();
    Set<Field<?>> found = new HashSet<>();
    for (String part : parts.size() > 1 ? parts : List.<String>of()) {
      Optional<Field<?>> field = exactly(part).or(() -> byWords(part));
      field.ifPresent(found::add);
      if (field.isEmpty() && (!isForeign(part) || name.contains("(" + part + ")"))) {
        return Optional.empty();
      }
    }
    return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
  }

  /** Too long for a unit, or in another script, and with nothing that could change the meaning. */
  boolean isForeign(String text) {
    return Set.of(Word.MAX, Word.MOTOR).containsAll(lexicon.parse(text).known())
        && !text.matches(".*[0-9].*")
        && (text.matches(".*\\p{L}{5}.*")
            || text.matches(".*[\\p{L}&&\\P{IsLatin}&&\\P{IsGreek}].*"));
  }
}
