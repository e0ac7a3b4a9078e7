package io.torsio.services.view;

import io.torsio.i18n.Notation;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Tolerance;
import io.torsio.selection.Check;
import io.torsio.services.request.Ids;
import java.util.function.Function;
import java.util.stream.Stream;

/** A check in one reader's words. What it does not have is empty. */
public record CheckWords(Check check, Texts texts) {

  public String label() {
    return texts.find("check." + check.id()).orElse(check.id());
  }

  public String status() {
    return texts.get("result." + Ids.of(check.status()));
  }

  public String demand() {
    return check.demand().map(this::number).orElse("");
  }

  /** The limit, or both ends of a range: "8 … 20 mm". */
  public String allowed() {
    Notation notation = texts.notation();
    return check.range().size() < 2
        ? limit()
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
    return check.formula(numbers()).orElse("");
  }

  /** The outcome in a sentence or two, under the check's name. */
  String message() {
    String note = note();
    if (check.demand().isEmpty() || check.limit().isEmpty()) {
      return label() + ": " + note;
    }
    return label()
        + ": "
        + texts.get(comparison(), demand(), limit())
        + (note.isEmpty() ? "" : " " + note);
  }

  private String limit() {
    return check.limit().map(this::number).orElse("");
  }

  private String number(Quantity quantity) {
    return numbers().apply(quantity);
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

  /** Enough digits that a near miss does not read "15 Nm exceeds 15 Nm". */
  private Function<Quantity, String> numbers() {
    return texts
        .notation()
        .apart(Stream.concat(check.demand().stream(), check.limit().stream()).toList());
  }
}
