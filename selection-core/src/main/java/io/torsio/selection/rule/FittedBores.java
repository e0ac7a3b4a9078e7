package io.torsio.selection.rule;

import io.torsio.catalog.Topic;
import io.torsio.message.Message;
import io.torsio.quantity.Length;
import io.torsio.selection.Check;
import io.torsio.selection.Trial;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Fitted;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** F = d: a coupling that is already bored has the bores of the shafts. */
final class FittedBores extends CommonRule {
  FittedBores() {
    super("fitted-bores", Owner.TORSIO, Topic.SHAFTS);
  }

  @Override
  public boolean appliesTo(Application axis) {
    return axis.judged()
        .filter(made -> made.motorBore() != null || made.loadBore() != null)
        .isPresent();
  }

  @Override
  public Check check(Trial trial) {
    Fitted made = trial.axis().judged().orElseThrow();
    List<Message> misfits =
        Stream.concat(
                misfit(trial, Fields.MOTOR_SHAFT, made.motorBore()),
                misfit(trial, Fields.LOAD_SHAFT, made.loadBore()))
            .toList();
    return misfits.isEmpty()
        ? Check.passed(id(), Message.of("case.bores-fit"))
        : Check.failed(id(), Message.of("case.bores-differ", misfits));
  }

  private static Stream<Message> misfit(Trial trial, Field<Length> field, @Nullable Length bore) {
    Length shaft = trial.axis().get(field).orElse(null);
    return bore == null || shaft == null || Fitted.fits(bore, shaft)
        ? Stream.empty()
        : Stream.of(Message.of("case.bore-differs", field.label(), shaft, bore));
  }
}
