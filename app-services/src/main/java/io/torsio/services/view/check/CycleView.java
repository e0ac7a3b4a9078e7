package io.torsio.services.view.check;

import io.torsio.i18n.Texts;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Tolerance;
import io.torsio.quantity.Torque;
import io.torsio.selection.Assessment;
import io.torsio.selection.Check;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Cycle;
import io.torsio.selection.axis.Fields;
import io.torsio.services.calculation.TorqueCurve;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The size of the torque at the coupling over time, against what the coupling carries. Torques are
 * in Nm.
 *
 * @param limits by name
 */
public record CycleView(List<Point> points, Map<String, Double> limits, String caption) {
  /** A corner of the line. */
  public record Point(double seconds, double torque) {}

  /** A recording shows what the axis really does, so it comes before a mechanism. */
  public static Optional<CycleView> of(
      Assessment subject, @Nullable TorqueCurve curve, Texts texts) {
    Application axis = subject.application();
    Torque recorded = axis.get(Fields.RECORDED_PEAK_TORQUE).orElse(null);
    if (curve != null && recorded != null) {
      return Optional.of(of(subject, points(curve, recorded), texts.get("chart.recorded"), texts));
    }
    return Cycle.of(axis)
        .map(
            cycle ->
                of(
                    subject,
                    points(cycle),
                    cycle.isTimed() ? "" : texts.get("chart.untimed"),
                    texts));
  }

  private static CycleView of(Assessment subject, List<Point> points, String remark, Texts texts) {
    Torque peak = new Torque(points.stream().mapToDouble(Point::torque).max().orElseThrow());
    Map<String, Double> limits = new LinkedHashMap<>();
    limits.put(
        texts.get("catalog.figure.nominalTorque"), subject.coupling().nominalTorque().value());
    for (Check check : subject.checks()) {
      if (check.id().endsWith("-hub") && check.limit().orElse(null) instanceof Torque limit) {
        limits.put(new CheckWords(check, texts).label(), limit.value());
      }
    }
    Quantity most = subject.application().transmittedTorque().orElseThrow().value();
    String peaks =
        Tolerance.below(peak.value(), most.value())
            ? texts.get("chart.peak-below", peak, most)
            : texts.get("chart.peak", peak);
    return new CycleView(
        points, limits, (peaks + " " + texts.get("chart.no-factors") + " " + remark).strip());
  }

  private static List<Point> points(Cycle cycle) {
    List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
    double time = 0;
    for (Cycle.Phase phase : cycle.phases()) {
      double size = Math.abs(phase.torque().value());
      if (phase.duration().value() > 0) {
        points.add(new Point(time, size));
        time += phase.duration().value();
        points.add(new Point(time, size));
      }
    }
    return points;
  }

  private static List<Point> points(TorqueCurve curve, Torque peak) {
    List<Point> points = new ArrayList<>();
    for (int at = 0; at < curve.spans().size(); at++) {
      double time = curve.seconds() * (at + 0.5) / curve.spans().size();
      points.add(new Point(time, curve.spans().get(at).least() * peak.value()));
      points.add(new Point(time, curve.spans().get(at).greatest() * peak.value()));
    }
    return points;
  }
}
