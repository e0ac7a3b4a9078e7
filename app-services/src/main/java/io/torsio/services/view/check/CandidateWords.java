package io.torsio.services.view.check;

import io.torsio.catalog.Screw;
import io.torsio.catalog.Size;
import io.torsio.i18n.Texts;
import io.torsio.selection.Assessment;
import io.torsio.selection.Check;
import io.torsio.selection.Figures;
import io.torsio.selection.Rule;
import io.torsio.selection.SelectionMethod;
import io.torsio.selection.Verdict;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.services.Orders;
import io.torsio.services.request.Ids;
import io.torsio.services.view.FieldView;
import io.torsio.services.view.StepView;
import io.torsio.services.view.catalog.CodeWords;
import io.torsio.services.view.catalog.FamilyWords;
import io.torsio.services.view.catalog.Outline;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An assessed coupling in one reader's words. What it does not have is empty. Not thread-safe. */
public final class CandidateWords {
  private static final Set<String> DETAILS =
      Set.of(
          Figures.TRANSMITTED_PEAK_TORQUE,
          Figures.AXIAL_FORCE,
          Figures.RADIAL_FORCE,
          Figures.ALLOWED_AXIAL,
          Figures.ALLOWED_RADIAL,
          Figures.ALLOWED_ANGULAR);

  private final Assessment assessment;
  private final Texts texts;
  private @Nullable Figures figures;

  /** What one offset takes of the misalignment budget. */
  public record Share(String label, double percent, String shown) {}

  public CandidateWords(Assessment assessment, Texts texts) {
    this.assessment = assessment;
    this.texts = texts;
  }

  public String verdict() {
    return texts.get("result." + Ids.of(assessment.verdict()));
  }

  public FamilyWords family() {
    return new FamilyWords(assessment.coupling().family(), List.of(assessment.coupling()), texts);
  }

  public Outline outline() {
    Application axis = assessment.application();
    return new Outline(
        assessment.coupling(),
        axis.get(Fields.MOTOR_SHAFT),
        axis.get(Fields.LOAD_SHAFT),
        new Outline.Seating(
            new Outline.End(
                axis.get(Fields.MOTOR_SHAFT_LENGTH),
                assessment.motorReach(),
                clashes("motor-engagement")),
            new Outline.End(
                axis.get(Fields.LOAD_SHAFT_LENGTH),
                assessment.loadReach(),
                clashes("load-engagement")),
            axis.get(Fields.SHAFT_GAP)));
  }

  private boolean clashes(String engagement) {
    return assessment.checks().stream()
        .anyMatch(
            check ->
                check.id().equals("gap")
                    ? check.objects()
                    : check.id().equals(engagement) && check.status() == Check.Status.FAIL);
  }

  public FitterView forTheFitter() {
    return FitterView.of(assessment, typedFigures(), texts);
  }

  /** The limit to set in the drive, or that none is needed. */
  public String driveLimit() {
    Application axis = assessment.application();
    return axis.hasDerivedPeak() || assessment.verdict() != Verdict.SUITABLE
        ? torqueLimit()
        : texts.get("result.no-limit", axis.asGiven(Fields.PEAK_TORQUE, axis.peakTorque()));
  }

  /** For a coupling that is not sized by its maker's procedure, a sentence that says so. */
  public String whoseMethod() {
    return assessment.assumptions().stream()
        .filter(each -> each.field().equals(SelectionMethod.WHOSE_METHOD))
        .map(each -> texts.get(each.message()))
        .collect(Collectors.joining(" "));
  }

  public CheckView governing() {
    return CheckView.of(assessment, new CheckWords(assessment.governing(), texts));
  }

  /** Whether the order is incomplete because a shaft is not given. */
  public boolean lacksShafts() {
    return outline().motorShaft().isEmpty() || outline().loadShaft().isEmpty();
  }

  /** For an order with a bore that the catalogue does not list. */
  public String toConfirm() {
    return Orders.of(assessment).map(new CodeWords(texts)::toConfirm).orElse("");
  }

  /** "Clamping screw M5: 6 Nm", for each kind of screw that the size has. */
  public List<String> screws() {
    Size size = assessment.coupling().size();
    return Stream.of(
            size.clampScrew().map(screw -> screw("catalog.clampScrew", screw)),
            size.elementScrew().map(screw -> screw("catalog.elementScrew", screw)))
        .flatMap(Optional::stream)
        .toList();
  }

  /** For a suitable coupling: its most utilised check, and the inertia that ranks it. */
  public String headroom() {
    CheckWords governing = new CheckWords(assessment.governing(), texts);
    return governing.label()
        + " "
        + governing.utilisation()
        + "; J = "
        + texts.notation().quantity(assessment.coupling().inertia(), 3);
  }

  /** Every reason why the coupling is not suitable, the governing one first. */
  public List<String> objections() {
    Check governing = assessment.governing();
    return Stream.concat(
            Stream.of(governing),
            assessment.checks().stream().filter(check -> !check.equals(governing)))
        .filter(Check::objects)
        .map(check -> new CheckWords(check, texts).message())
        .toList();
  }

  /** For an axis that is sized for its move or recording: the torque to limit the drive to. */
  public String torqueLimit() {
    return !assessment.application().hasDerivedPeak()
        ? ""
        : typedFigures()
            .allowedPeakTorque()
            .map(
                peak ->
                    texts.get(
                        assessment.application().get(Fields.GEARBOX_RATIO).isPresent()
                            ? "result.limit-at-the-motor"
                            : "result.limit-the-drive",
                        texts.notation().bound(peak, RoundingMode.FLOOR)))
            .orElse("");
  }

  /** What was not checked, grouped by what to give, with the most important first. */
  public String notChecked() {
    Map<Rule.Topic, Set<String>> topics = new EnumMap<>(Rule.Topic.class);
    for (Check check : assessment.checks()) {
      if (check.status() == Check.Status.SKIPPED) {
        topics
            .computeIfAbsent(assessment.topicOf(check), topic -> new LinkedHashSet<>())
            .add(
                texts.find("result.open." + check.id()).isPresent()
                    ? texts.get("result.open." + check.id())
                    : new CheckWords(check, texts).label());
      }
    }
    return topics.entrySet().stream()
        .map(
            topic ->
                texts.get("result.topic." + Ids.of(topic.getKey()))
                    + " ("
                    + String.join(", ", topic.getValue())
                    + ")")
        .collect(Collectors.joining("; "));
  }

  public List<StepView> figures() {
    boolean geared = assessment.application().get(Fields.GEARBOX_RATIO).isPresent();
    return typedFigures().steps().stream()
        .map(step -> StepView.of(step, texts))
        .map(
            step ->
                step.id().equals(Figures.INERTIA_RATIO)
                    ? step.labelled(texts.get("figure.inertiaRatioWithCoupling"))
                    : step)
        .map(
            step ->
                geared && step.id().equals(Figures.ALLOWED_PEAK_TORQUE)
                    ? step.labelled(texts.get("figure.allowedAtTheMotor"))
                    : step)
        .toList();
  }

  /** Those for an answer of one screen. */
  public List<StepView> mainFigures() {
    return figures().stream().filter(figure -> !DETAILS.contains(figure.id())).toList();
  }

  public String softerSpring() {
    return assessment
        .softerSpring()
        .map(spring -> texts.get("result.softer." + Ids.of(spring)))
        .orElse("");
  }

  public List<Share> shares() {
    List<Share> shares = new ArrayList<>();
    assessment
        .misalignmentShares()
        .forEach(
            (field, share) ->
                shares.add(
                    new Share(
                        FieldView.label(field, texts),
                        share.value(),
                        texts.notation().percent(share.value() / 100))));
    return shares;
  }

  Figures typedFigures() {
    figures = figures == null ? Figures.of(assessment) : figures;
    return figures;
  }

  private String screw(String key, Screw screw) {
    return texts.get(key)
        + " "
        + screw.thread()
        + ": "
        + texts.notation().quantity(screw.tighteningTorque(), 3);
  }
}
