package io.torsio.documents.batch.heading;

import io.torsio.message.Spelling;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/**
 * A name taken apart. Two names with the same parts mean the same, in whatever order, language or
 * compound.
 *
 * @param rest the words that are not known or only known by their group, folded
 */
record Words(Set<Word> known, Set<String> rest) {
  Words without(Word word) {
    Set<Word> fewer = new HashSet<>(known);
    fewer.remove(word);
    return new Words(fewer, rest);
  }

  Words without(Collection<String> words) {
    Set<String> fewer = new HashSet<>(rest);
    words.forEach(word -> fewer.remove(Spelling.fold(word)));
    return new Words(known, fewer);
  }
}
