package io.torsio.selection.rule;

import io.torsio.catalog.Figure;
import io.torsio.message.Message;
import io.torsio.quantity.Quantity;
import io.torsio.selection.Check;
import io.torsio.selection.Remedy;
import io.torsio.selection.Rule;
import io.torsio.selection.Trial;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A rule's id and owner, and the short words in which the rules here are written. */
abstract class CommonRule implements Rule {
  private final String id;
  private final Owner owner;
  private final Topic topic;
  private final Check skipped;

  /** Without the fields that it needs, the check is skipped. */
  CommonRule(String id, Owner owner, Topic topic, Field<?>... needed) {
    this.topic = topic;
    skipped = Check.skipped(id, needed);
    this.id = id;
    this.owner = owner;
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final Owner owner() {
    return owner;
  }

  @Override
  public final Topic topic() {
    return topic;
  }

  final Check skipped() {
    return skipped;
  }

  /** Makes the check if the axis has a value for that field, and skips it otherwise. */
  final <T> Check given(Trial trial, Field<T> field, Function<T, Check> check) {
    T value = trial.axis().get(field).orElse(null);
    return value == null ? skipped : check.apply(value);
  }

  /** Makes the check if the catalogue prints that figure, and leaves it unconfirmed otherwise. */
  final <Q extends Quantity> Check printed(
      Trial trial, Figure<Q> figure, Function<Q, Check> check) {
    Q value = trial.coupling().get(figure).orElse(null);
    return value == null
        ? Check.unconfirmed(id, notPrinted(figure)).asking(askFor(figure), null)
        : check.apply(value);
  }

  /**
   * Passes if the user states that the maker has confirmed this check for this coupling. Else it
   * asks the question.
   */
  final Check unlessConfirmed(Trial trial, Check unconfirmed, Message question) {
    boolean confirmed =
        trial.axis().isAbout(trial.coupling())
            && trial
                .axis()
                .get(Fields.CONFIRMED_CHECKS)
                .filter(ids -> ids.contains(id))
                .isPresent();
    return confirmed
        ? Check.passed(id, Message.of("reason.confirmed", unconfirmed.note().orElseThrow()))
        : unconfirmed.asking(question, null);
  }

  static Message askFor(Figure<?> figure) {
    return Message.of("reason.ask-figure", Message.of("catalog.figure." + figure.key()));
  }

  static Message notPrinted(Figure<?> figure) {
    return Message.of("reason.not-printed", Message.of("catalog.figure." + figure.key()));
  }

  /** Proposes the value as a minimum, or nothing if it is empty, as for an unconfirmed check. */
  static List<Remedy> atLeast(Field<?> field, Optional<? extends Quantity> value) {
    return value.stream().map(it -> new Remedy(field, Remedy.Relation.AT_LEAST, it)).toList();
  }

  static List<Remedy> atMost(Field<?> field, Optional<? extends Quantity> value) {
    return value.stream().map(it -> new Remedy(field, Remedy.Relation.AT_MOST, it)).toList();
  }
}
