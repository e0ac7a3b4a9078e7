package io.torsio.services.view.check;

import io.torsio.i18n.Notation;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Tolerance;
import io.torsio.selection.Check;
import io.torsio.services.request.Ids;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A check in one reader's words. What it does not have is empty. */
public final class CheckWords {
  private final Check check;
  private final Texts texts;
  private final Function<Quantity, String> numbers;
  private final String demand;
  private final String limit;
  private final String message;

  /** Uses enough digits that a near miss does not read "15 Nm exceeds 15 Nm". */
  public CheckWords(Check check, Texts texts) {
    this.check = check;
    this.texts = texts;
    Quantity asked = check.demand().orElse(null);
    Quantity allowed = check.limit().orElse(null);
    numbers =
        texts
            .notation()
            .apart(asked == null || allowed == null ? List.of() : List.of(asked, allowed));
    demand = asked == null ? "" : numbers.apply(asked);
    limit = allowed == null ? "" : numbers.apply(allowed);
    message = outcome();
  }

  public Check check() {
    return check;
  }

  public Texts texts() {
    return texts;
  }

  public String label() {
    return texts.get("check." + check.id());
  }

  public String status() {
    return texts.get("result." + Ids.of(check.status()));
  }

  public String demand() {
    return demand;
  }

  /** The limit; with its sign if it is a least value, and both ends of a range: "8 … 20 mm". */
  public String allowed() {
    Notation notation = texts.notation();
    return check.range().size() < 2
        ? (check.isFloor() ? "≥ " : "") + limit
        : notation.number(notation.convert(check.range().get(0)), 4)
            + " … "
            + notation.quantity(check.range().get(1), 4);
  }

  public String utilisation() {
    return check.utilisation().isPresent()
        ? texts.notation().percent(check.utilisation().getAsDouble())
        : "";
  }

  public String note() {
    return check.note().map(texts::get).orElse("");
  }

  /** What Torsio has ruled where the maker's check leaves it open. */
  public String ruling() {
    return check.ruling().map(texts::get).orElse("");
  }

  String formula() {
    return check
        .formula(
            each ->
                is(each, check.demand())
                    ? demand
                    : is(each, check.limit()) ? limit : numbers.apply(each))
        .orElse("");
  }

  /** The outcome in a sentence or two, under the check's name. */
  public String message() {
    return message;
  }

  private String outcome() {

    String note = note();
    if (demand.isEmpty() || limit.isEmpty()) {
      return label() + ": " + note;
    }
    return label()
        + ": "
        + texts.get(comparison(), demand, limit)
        + (note.isEmpty() ? "" : " " + note);
  }

  private static boolean is(Quantity one, Optional<Quantity> other) {
    return other.isPresent()
        && one.getClass() == other.get().getClass()
        && one.value() == other.get().value();
  }

  private String comparison() {
    if (check.status() == Check.Status.PASS) {
      return check.utilisation().isPresent() ? "result.within" : "result.in-range";
    }
    boolean equal =
        Tolerance.equal(check.demand().orElseThrow().value(), check.limit().orElseThrow().value());
    if (check.fallsShort()) {
      return equal ? "result.not-above" : "result.falls-short";
    }
    return equal ? "result.not-below" : "result.exceeds";
  }
}
