package io.torsio.services.wording;

import io.torsio.i18n.Language;
import io.torsio.i18n.Notation;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Tolerance;
import io.torsio.selection.Assessment;
import io.torsio.selection.Check;
import io.torsio.selection.Remedy;
import io.torsio.selection.Verdict;
import io.torsio.selection.axis.Derived;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Recording;
import io.torsio.selection.axis.Step;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts checks, verdicts, figures and remedies into one reader's words. */
public record ResultWords(Texts texts) {
  private static final int MOST_DIGITS = 11;
  private static final String ALLOWED_PEAK = "allowedPeakTorque";

  public String verdict(Verdict verdict) {
    return texts.get("result." + Ids.of(verdict));
  }

  public String status(Check check) {
    return texts.get("result." + Ids.of(check.status()));
  }

  public String label(Check check) {
    return texts.find("check." + check.id()).orElse(check.id());
  }

  public String label(Field<?> field) {
    return texts.find(field.label().key()).orElse(field.key());
  }

  public String label(Step step) {
    return texts.get(step.label());
  }

  /** Empty where it has none; so too for the limit, the utilisation and the formula. */
  public String demand(Check check) {
    return check.demand().map(demand -> notation().quantity(demand, digits(check))).orElse("");
  }

  public String limit(Check check) {
    return check.limit().map(limit -> notation().quantity(limit, digits(check))).orElse("");
  }

  /** The limit, or both ends of a range: "8 … 20 mm". */
  public String allowed(Check check) {
    return check.range().size() < 2
        ? limit(check)
        : notation().number(notation().convert(check.range().get(0)), 4)
            + " … "
            + notation().quantity(check.range().get(1), 4);
  }

  /** For a suitable coupling: its most utilised check, and the inertia that ranks it. */
  public String headroom(Assessment assessment) {
    Check governing = assessment.governing();
    return label(governing)
        + " "
        + utilisation(governing)
        + "; J = "
        + notation().quantity(assessment.coupling().inertia(), 3);
  }

  /** Whether the order is incomplete because a shaft is not given. */
  public boolean lacksShafts(Assessment assessment) {
    return assessment.application().get(Fields.MOTOR_SHAFT).isEmpty()
        || assessment.application().get(Fields.LOAD_SHAFT).isEmpty();
  }

  public String utilisation(Check check) {
    return check.utilisation().isPresent()
        ? notation().percent(check.utilisation().getAsDouble())
        : "";
  }

  public String formula(Check check) {
    int digits = digits(check);
    return check.formula(quantity -> notation().quantity(quantity, digits)).orElse("");
  }

  public String formula(Step step) {
    return step.formula().operands().isEmpty()
        ? value(step)
        : step.formula().write(notation()::quantity);
  }

  /** A torque limit is rounded down, so that setting it in the drive is safe. */
  public String value(Step step) {
    return step.id().equals(ALLOWED_PEAK)
        ? notation().bound(step.value(), RoundingMode.FLOOR)
        : notation().quantity(step.value(), 4);
  }

  /** A field's value as it was understood. */
  public String value(Field<?> field, Object value) {
    if (value instanceof Quantity quantity) {
      return notation().quantity(quantity, 6);
    }
    String key =
        field.kind() == Field.Kind.YES_NO
            ? "choice." + value
            : "choice." + field.key() + "." + value;
    return field.kind() == Field.Kind.TEXT
        ? value.toString()
        : texts.find(key).orElse(value.toString());
  }

  /** "Load inertia 40.2 kg·cm²". */
  public String derived(Derived derived) {
    return label(derived.field()) + " " + notation().quantity(derived.value(), 4);
  }

  public String source(Derived derived) {
    return texts.get("result.from." + Ids.of(derived.source()));
  }

  /** The outcome in a sentence or two, under the check's name. */
  public String message(Check check) {
    return label(check) + ": " + outcome(check);
  }

  public String outcome(Check check) {
    String note = check.note().map(texts::get).orElse("");
    if (check.demand().isEmpty() || check.limit().isEmpty()) {
      return note;
    }
    String comparison = texts.get(comparison(check), demand(check), limit(check));
    return note.isEmpty() ? comparison : comparison + " " + note;
  }

  /** Every reason why the coupling is not suitable, the governing one first. */
  public List<String> objections(Assessment assessment) {
    Check governing = assessment.governing();
    return Stream.concat(
            Stream.of(governing),
            assessment.checks().stream().filter(check -> !check.equals(governing)))
        .filter(Check::objects)
        .map(this::message)
        .toList();
  }

  /**
   * "load shaft of at least 14 mm; radial offset below 0.12 mm", if numbers can mend the
   * objections.
   */
  public Optional<String> remedies(Assessment assessment) {
    return Optional.of(
            assessment.remedies().stream().map(this::remedy).collect(Collectors.joining("; ")))
        .filter(text -> !text.isEmpty());
  }

  public String remedy(Remedy remedy) {
    RoundingMode safe =
        remedy.relation() == Remedy.Relation.AT_LEAST ? RoundingMode.CEILING : RoundingMode.FLOOR;
    return texts.get(
        "result." + Ids.of(remedy.relation()),
        inSentence(label(remedy.field())),
        notation().bound(remedy.value(), safe));
  }

  /** For an axis that is sized for its move or recording: the torque to limit the drive to. */
  public Optional<String> torqueLimit(Assessment assessment) {
    if (!assessment.application().hasDerivedPeak()) {
      return Optional.empty();
    }
    return assessment.figures().stream()
        .filter(figure -> figure.id().equals(ALLOWED_PEAK))
        .findFirst()
        .map(figure -> texts.get("result.limit-the-drive", value(figure)));
  }

  /** The names of the checks that were not made for want of input. */
  public List<String> notChecked(Assessment assessment) {
    return assessment.checks().stream()
        .filter(check -> check.status() == Check.Status.SKIPPED)
        .map(this::label)
        .toList();
  }

  public String rule(Assessment assessment, Check check) {
    return texts.get(assessment.isMakersRule(check) ? "result.makers-rule" : "result.own-rule");
  }

  public Optional<String> softerSpring(Assessment assessment) {
    return assessment.softerSpring().map(spring -> texts.get("result.softer." + Ids.of(spring)));
  }

  /** A recording's figures by name. */
  public Map<String, String> duty(Recording recording) {
    Map<String, String> duty = new LinkedHashMap<>();
    duty.put(texts.get("figure.samples"), Long.toString(recording.samples()));
    duty.put(texts.get("figure.duration"), notation().quantity(recording.duration()));
    duty.put(texts.get("figure.peakTorque"), notation().quantity(recording.peakTorque(), 4));
    duty.put(texts.get("figure.rmsTorque"), notation().quantity(recording.rmsTorque(), 4));
    recording
        .speed()
        .ifPresent(speed -> duty.put(texts.get("figure.speed"), notation().quantity(speed, 4)));
    recording
        .startsPerHour()
        .ifPresent(
            starts ->
                duty.put(texts.get("figure.startsPerHour"), notation().number(starts.value(), 3)));
    return duty;
  }

  public List<String> sentences(List<Finding> findings) {
    return findings.stream().map(finding -> texts.get(finding.message())).toList();
  }

  /** German nouns keep their capital. */
  private String inSentence(String label) {
    return texts.language() == Language.GERMAN || label.isEmpty()
        ? label
        : Character.toLowerCase(label.charAt(0)) + label.substring(1);
  }

  private static String comparison(Check check) {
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
  private static int digits(Check check) {
    double demand = check.demand().map(Quantity::value).orElse(0.0);
    double limit = check.limit().map(Quantity::value).orElse(0.0);
    double gap = Math.abs(demand / limit - 1);
    if (!(gap < 1e-3) || Tolerance.equal(demand, limit)) {
      return Notation.DIGITS;
    }
    return Math.min(MOST_DIGITS, 2 - (int) Math.floor(Math.log10(gap)));
  }

  private Notation notation() {
    return texts.notation();
  }
}
