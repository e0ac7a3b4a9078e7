package io.torsio.documents.batch.heading;

import io.torsio.i18n.Texts;
import io.torsio.message.Spelling;
import io.torsio.services.request.Ids;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words that headings and the rows around a table are made of. Immutable. */
public final class Lexicon {
  private static final int SHORTEST_PART = 3;
  private static final int SHORTEST_ENDING = 5;
  private static final int SHORTEST_TO_CONTAIN = 6;
  private static final int LONGEST_COMPOUND = 48;

  /** A symbol keeps its subscript. */
  private static final Pattern TOKEN =
      Pattern.compile("[Øø⌀]|Δ?\\p{L}_[\\p{L}0-9]+|[\\p{L}\\p{M}0-9&&[^Øø]]+");

  private final List<Texts> languages;
  private final Set<String> gearboxes;
  private final Map<String, Word> words = new HashMap<>();

  public Lexicon(List<Texts> languages) {
    this.languages = languages;
    gearboxes = list("heading.gearbox");
    for (Word word : Word.values()) {
      list("heading.word." + Ids.of(word)).forEach(spelling -> words.put(spelling, word));
    }
  }

  /** The comma-parted names under these keys, in all languages and folded. */
  public Set<String> list(String... keys) {
    return spellings(keys).stream().map(Spelling::fold).collect(Collectors.toSet());
  }

  public static List<String> tokens(String text) {
    return TOKEN.matcher(text).results().map(MatchResult::group).toList();
  }

  /** The tokens, folded. */
  public static List<String> wordsOf(String text) {
    return tokens(text).stream().map(Spelling::fold).toList();
  }

  /** The letters and digits that a text starts with. */
  public static String firstToken(String text) {
    int end = 0;
    while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
      end++;
    }
    return text.substring(0, end);
  }

  /** Whether a text has a word that matters wherever it stands. */
  public boolean alarms(String text) {
    return parse(text).known().contains(Word.ALARM);
  }

  /**
   * Whether a group's name is that of a brake, a gearbox or a limit, and not of the motor or the
   * load too.
   */
  boolean namesAnotherPart(String group) {
    Set<Word> known = parse(group).known();
    return known.contains(Word.OTHER) && Collections.disjoint(known, Set.of(Word.MOTOR, Word.LOAD));
  }

  /** Whether a text speaks of a gear, also within a longer word. */
  public boolean namesAGearbox(String text) {
    List<String> tokens = wordsOf(text);
    return gearboxes.stream()
        .anyMatch(
            word ->
                word.length() > SHORTEST_TO_CONTAIN
                    ? tokens.stream().anyMatch(token -> token.contains(word))
                    : tokens.contains(word));
  }

  List<String> spellings(String... keys) {
    return Stream.of(keys)
        .flatMap(key -> languages.stream().flatMap(texts -> texts.find(key).stream()))
        .flatMap(names -> Stream.of(names.split(", *", -1)))
        .toList();
  }

  Words parse(String name) {
    Set<Word> known = new HashSet<>();
    Set<String> rest = new HashSet<>();
    for (String token : tokens(name)) {
      String folded = Spelling.fold(token);
      if (folded.isEmpty()) {
        known.add(Word.DIAMETER);
        continue;
      }
      List<String> parts = words.containsKey(folded) ? List.of(folded) : compound(folded);
      // The end of a compound says what it is, as in Haltemoment, even if its start is not known.
      for (int at = SHORTEST_PART;
          parts.isEmpty() && at <= Math.min(LONGEST_COMPOUND, folded.length() - SHORTEST_ENDING);
          at++) {
        Optional.ofNullable(words.get(folded.substring(at)))
            .filter(Set.of(Word.TORQUE, Word.SPEED)::contains)
            .ifPresent(known::add);
      }
      for (String part : parts.isEmpty() ? List.of(folded) : parts) {
        Word word = words.get(part);
        if (word != null) {
          known.add(word);
        }
        if (word == null || word.isAGroup()) {
          rest.add(part);
        }
      }
    }
    known.remove(Word.FILLER);
    if (known.contains(Word.INERTIA)) {
      // A mass moment of inertia is neither.
      known.removeAll(Set.of(Word.TORQUE, Word.MASS));
    }
    return new Words(known, rest);
  }

  /** The parts of a word such as Motorwellendurchmesser; none unless they make up all of it. */
  private List<String> compound(String folded) {
    for (int end = folded.length();
        end >= SHORTEST_PART && folded.length() <= LONGEST_COMPOUND;
        end--) {
      String first = folded.substring(0, end);
      if (!words.containsKey(first)) {
        continue;
      }
      if (end == folded.length()) {
        return List.of(first);
      }
      List<String> others = compound(folded.substring(end));
      if (others.isEmpty() && folded.charAt(end) == 's') {
        others = compound(folded.substring(end + 1));
      }
      if (!others.isEmpty()) {
        return Stream.concat(Stream.of(first), others.stream()).toList();
      }
    }
    return List.of();
  }
}
