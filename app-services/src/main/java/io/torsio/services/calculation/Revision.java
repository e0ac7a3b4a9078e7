package io.torsio.services.calculation;

import io.torsio.message.Message;
import io.torsio.selection.Assessment;
import io.torsio.selection.Verdict;
import io.torsio.services.Orders;
import io.torsio.services.request.Ids;
import io.torsio.services.spi.KeptResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An earlier result held against today's.
 *
 * @param now the coupling that today's answer is about
 * @param earlierNow the earlier coupling as it is judged today; null if there was none, or if no
 *     catalogue at hand has it
 */
public record Revision(KeptResult earlier, Assessment now, @Nullable Assessment earlierNow) {
  private static final int MOST_FIGURES_NAMED = 12;

  /** Whether the answer has changed. Another nearest coupling alone does not count as a change. */
  public boolean differs() {
    boolean suited = earlier.verdict() == Verdict.SUITABLE;
    return suited != suits(now)
        || (suited && !isSameOrder(earlier, now))
        || (earlierNow != null && earlierNow.verdict() != earlier.verdict());
  }

  /** Whether a coupling that was suitable cannot be called that any more. */
  public boolean isLost() {
    return earlier.verdict() == Verdict.SUITABLE && (earlierNow == null || !suits(earlierNow));
  }

  /** What the answer was, what it is, and whether the earlier coupling still suits. */
  public Message message() {
    List<Message> sentences = new ArrayList<>();
    Message none = Message.of("case.no-coupling");
    // Where the answer judges one coupling, its verdict says nothing of the others.
    if (suits(now)
        || (earlier.verdict() == Verdict.SUITABLE
            && !(now.equals(earlierNow) && now.application().isAbout(now.coupling())))) {
      sentences.add(
          Message.of(
              "case.changed",
              earlier.verdict() == Verdict.SUITABLE ? earlier.code() : none,
              suits(now) ? Orders.line(now) : none));
    }
    if (earlierNow == null && !earlier.coupling().isEmpty()) {
      sentences.add(Message.of("case.earlier-gone", earlier.code()));
    } else if (earlierNow != null && earlier.verdict() == Verdict.SUITABLE) {
      sentences.add(
          suits(earlierNow)
              ? Message.of("case.still-suits", earlier.code())
              : Message.of("case.no-longer-suits", earlier.code(), earlierNow.governing().label()));
    } else if (earlierNow != null && earlierNow.verdict() != earlier.verdict()) {
      sentences.add(
          Message.of(
              "case.other-verdict",
              earlier.code(),
              word(earlier.verdict()),
              word(earlierNow.verdict())));
    }
    changedFigures().ifPresent(sentences::add);
    return sentences.stream()
        .reduce((first, next) -> Message.of("case.sentences", first, next))
        .orElseThrow();
  }

  /** Lists the changed catalogue figures of the earlier and today's coupling, if any changed. */
  public Optional<Message> changedFigures() {
    List<Message> changes =
        earlier.figures().isEmpty()
            ? List.of()
            : Stream.concat(Stream.ofNullable(earlierNow), Stream.of(now))
                .flatMap(
                    each -> CatalogFigures.changes(earlier.figures(), each.coupling()).stream())
                .distinct()
                .toList();
    List<Object> named =
        new ArrayList<>(changes.subList(0, Math.min(changes.size(), MOST_FIGURES_NAMED)));
    if (changes.size() > named.size()) {
      named.add(Message.of("case.more", changes.size() - named.size()));
    }
    return changes.isEmpty()
        ? Optional.empty()
        : Optional.of(Message.of("case.figures-changed", named));
  }

  /** Compares with and without appended bores, because a list's result keeps only the code. */
  static boolean isSameOrder(KeptResult earlier, Assessment now) {
    return earlier.code().equals(Orders.line(now)) || earlier.code().equals(Orders.code(now));
  }

  private static boolean suits(Assessment assessment) {
    return assessment.verdict() == Verdict.SUITABLE;
  }

  private static Message word(Verdict verdict) {
    return Message.of("result." + Ids.of(verdict));
  }
}
