package io.torsio.services.view.check;

import com.google.common.collect.ImmutableMultimap;
import io.torsio.catalog.Screw;
import io.torsio.catalog.Size;
import io.torsio.i18n.Texts;
import io.torsio.message.Message;
import io.torsio.selection.Assessment;
import io.torsio.selection.Check;
import io.torsio.selection.Figures;
import io.torsio.selection.Rule;
import io.torsio.selection.SelectionMethod;
import io.torsio.selection.Verdict;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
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
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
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
  private static final ImmutableMultimap<Rule.Topic, Field<?>> OFFERS =
      ImmutableMultimap.<Rule.Topic, Field<?>>builder()
          .putAll(Rule.Topic.SHAFTS, Fields.MOTOR_SHAFT, Fields.LOAD_SHAFT)
          .putAll(Rule.Topic.DUTY, Fields.SPEED, Fields.MOTOR_INERTIA, Fields.LOAD_INERTIA)
          .put(Rule.Topic.ALIGNMENT, Fields.RADIAL)
          .putAll(Rule.Topic.SHAFT_ENDS, Fields.MOTOR_SHAFT_TOLERANCE, Fields.LOAD_SHAFT_TOLERANCE)
          .put(Rule.Topic.STOPS, Fields.BRAKE_TORQUE)
          .put(Rule.Topic.LIMITS, Fields.MAX_TWIST)
          .build();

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
    Application strongest =
        Collections.max(
            assessment.axis().cases(),
            Comparator.comparingDouble(each -> each.peakTorque().value()));
    String limit = torqueLimit();
    return !limit.isEmpty() || assessment.verdict() != Verdict.SUITABLE
        ? limit
        : texts.get(
            "result.no-limit", strongest.asGiven(Fields.PEAK_TORQUE, strongest.peakTorque()));
  }

  public CaseTable checksByCase() {
    return CaseTable.of(assessment, texts);
  }

  /** Which case is hardest on the coupling, if the axis has several. */
  public String governingCase() {
    return assessment.cases().size() < 2
        ? ""
        : texts.get("case.governs", assessment.caseName(), assessment.governing().label());
  }

  /** Returns the warnings of any case whose message has one of these keys. */
  public List<String> warnings(Set<String> keys) {
    return assessment
        .inAllCases(
            each ->
                each.warnings().stream()
                    .filter(warning -> keys.contains(warning.message().key()))
                    .toList())
        .stream()
        .map(warning -> texts.get(warning.message()))
        .toList();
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

  /** The order code, with the bores behind it where the code itself has none. */
  public String codeWithBores() {
    return Orders.line(assessment);
  }

  /** For each of the first three topics that lack a value, the key of the field to go on with. */
  public Map<String, String> nextFields() {
    Map<String, String> next = new LinkedHashMap<>();
    for (Map.Entry<Rule.Topic, Field<?>> offer : OFFERS.entries()) {
      if (next.size() < 3
          && assessment.axis().cases().stream()
              .allMatch(each -> each.get(offer.getValue()).isEmpty())) {
        next.putIfAbsent(Ids.of(offer.getKey()), offer.getValue().key());
      }
    }
    return next;
  }

  /** Whether the order is incomplete because a shaft is not given. */
  public boolean lacksShafts() {
    return outline().motorShaft().isEmpty() || outline().loadShaft().isEmpty();
  }

  /**
   * For an order with a bore that the catalogue does not list, unless the maker has replied about
   * it.
   */
  public String toConfirm() {
    Application axis = assessment.application();
    boolean about = axis.isAbout(assessment.coupling());
    return Orders.of(assessment).isEmpty()
        ? ""
        : new CodeWords(texts)
            .toConfirm(
                assessment.coupling(),
                List.of(
                    axis.get(Fields.MOTOR_SHAFT)
                        .filter(bore -> !about || axis.get(Fields.MOTOR_HUB_TORQUE).isEmpty()),
                    axis.get(Fields.LOAD_SHAFT)
                        .filter(bore -> !about || axis.get(Fields.LOAD_HUB_TORQUE).isEmpty())));
  }

  /** Says that the verdict rests on the maker's reply as the user entered it, if it does. */
  public String reply() {
    Application axis = assessment.application();
    List<Message> given =
        axis.given().entrySet().stream()
            .filter(value -> value.getKey().group() == Field.Group.CONFIRMED)
            .map(value -> Message.of("input.in-unit", value.getKey().label(), value.getValue()))
            .toList();
    return given.isEmpty() || !axis.isAbout(assessment.coupling())
        ? ""
        : texts.get("result.rests-on-reply", given);
  }

  /** "Clamping screw M5: 6 Nm", for each kind of screw that the size has. */
  public List<String> screws() {
    Size size = assessment.coupling().size();
    return Stream.of(
            size.clampScrew().map(screw -> screw("catalog.clampScrew", screw)),
            size.elementScrew()
                .map(screw -> screw(FamilyWords.elementScrew(assessment.coupling()), screw)))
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
        .map(this::objection)
        .toList();
  }

  /** Words an objection. Unless every case raises it alike, it names the hardest case. */
  private String objection(Check check) {
    String message = new CheckWords(check, texts).message();
    boolean inAll =
        !assessment.hasCases()
            || assessment.cases().stream()
                .allMatch(
                    each ->
                        each.checks().stream()
                            .anyMatch(
                                other ->
                                    other.id().equals(check.id())
                                        && new CheckWords(other, texts).message().equals(message)));
    return inAll
        ? message
        : texts.get("case.in", assessment.caseOf(check).caseName(), "") + message;
  }

  /**
   * The torque to limit the drive to, where the axis is sized for its move or recording, or its
   * cases need limits of their own.
   */
  public String torqueLimit() {
    Message separate = assessment.separateLimits().orElse(null);
    if (separate != null) {
      return texts.get(separate);
    }
    return assessment.cases().stream().noneMatch(each -> each.application().hasDerivedPeak())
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

  /** Returns the figures that are important enough for an answer that fits one screen. */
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
