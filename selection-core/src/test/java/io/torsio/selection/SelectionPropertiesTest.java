package io.torsio.selection;

import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.quantity.Quantity;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;

class SelectionPropertiesTest {
  @Provide
  Arbitrary<Application> axes() {
    return Arbitraries.randomValue(
        random ->
            Axes.axis(
                "peakTorque="
                    + (1 + 40 * random.nextDouble() * random.nextDouble())
                    + maybe(random, "ratedTorque", 0, 1)
                    + maybe(random, "loadPeakTorque", 0, 15)
                    + maybe(random, "steadyTorque", 0, 1)
                    + maybe(random, "temperature", -60, 80)
                    + maybe(random, "overloadTorque", 0, 60)
                    + maybe(random, "motorInertia", 1e-5, 1e-3)
                    + maybe(random, "loadInertia", 1e-5, 1e-3)
                    + maybe(random, "speed", 0, 12000)
                    + maybe(random, "motorShaft", 6, 30)
                    + maybe(random, "loadShaft", 6, 30)
                    + maybe(random, "startsPerHour", 0, 300)
                    + maybe(random, "radial", 0, 0.15)
                    + maybe(random, "axial", -0.4, 0.4)
                    + maybe(random, "angular", 0, 1)
                    + maybe(random, "maxTwist", 0.01, 0.3)));
  }

  @Property(seed = "740", tries = 200)
  void moreOfAnyDemandNeverImprovesAVerdict(
      @ForAll("axes") Application axis, @ForAll @DoubleRange(min = 1, max = 3) double factor) {
    Selection before = Axes.SELECTOR.select(axis);
    for (Field<? extends Quantity> field :
        List.of(
            Fields.PEAK_TORQUE,
            Fields.LOAD_PEAK_TORQUE,
            Fields.OVERLOAD_TORQUE,
            Fields.SPEED,
            Fields.STARTS_PER_HOUR,
            Fields.RADIAL,
            Fields.AXIAL,
            Fields.ANGULAR)) {
      Application harder =
          axis.get(field).map(value -> with(axis, field, value.value() * factor)).orElse(axis);
      for (Assessment after : Axes.SELECTOR.select(harder).candidates()) {
        assertThat(after.verdict())
            .isGreaterThanOrEqualTo(Axes.find(before, after.coupling().designation()).verdict());
      }
    }
  }

  @Property(seed = "740", tries = 200)
  void theAllowedPeakHoldsAndAnyMoreFails(@ForAll("axes") Application axis) {
    for (Assessment assessment : Axes.SELECTOR.select(axis).candidates()) {
      if (assessment.verdict() != Verdict.UNSUITABLE) {
        double allowed = Axes.figure(assessment, "allowedPeakTorque");
        assertThat(assessment.with(Fields.PEAK_TORQUE, new Torque(allowed)).verdict())
            .isEqualTo(assessment.verdict());
        assertThat(assessment.with(Fields.PEAK_TORQUE, new Torque(allowed * 1.000001)).verdict())
            .isEqualTo(Verdict.UNSUITABLE);
      }
    }
  }

  @Property(seed = "740", tries = 200)
  void followingTheRemediesMakesACouplingSuitable(@ForAll("axes") Application axis) {
    for (Assessment assessment : Axes.SELECTOR.select(axis).candidates()) {
      Map<Field<?>, Quantity> changes = new HashMap<>();
      for (Remedy remedy : assessment.remedies()) {
        changes.put(
            remedy.field(),
            remedy
                .value()
                .dimension()
                .of(
                    remedy.value().value()
                        * (remedy.relation() == Remedy.Relation.BELOW ? 0.9999 : 1)));
      }
      Application changed = axis.withGiven(changes);
      assertThat(
              Axes.find(Axes.SELECTOR.select(changed), assessment.coupling().designation())
                  .checks())
          .as(assessment + " " + assessment.remedies())
          .noneMatch(Check::objects);
    }
  }

  @Property(seed = "740", tries = 300)
  void theQuickWayToTheBestCouplingFindsTheSameOne(@ForAll("axes") Application axis) {
    assertThat(Axes.SELECTOR.best(axis)).hasToString(Axes.SELECTOR.select(axis).best().toString());
  }

  @SuppressWarnings("unchecked")
  private static Application with(Application axis, Field<?> field, double value) {
    return axis.withGiven((Field<Quantity>) field, field.dimension().of(value));
  }

  private static String maybe(Random random, String key, double from, double to) {
    return random.nextInt(3) == 0
        ? ""
        : " " + key + "=" + (from + (to - from) * random.nextDouble());
  }
}
