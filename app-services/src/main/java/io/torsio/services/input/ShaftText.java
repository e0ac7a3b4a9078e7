package io.torsio.services.input;

import io.torsio.i18n.ShaftDetails;
import io.torsio.message.Finding;
import io.torsio.quantity.Length;
import io.torsio.quantity.Tolerance;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.List;

/** A shaft that is written {@code 19 k6 x 40} gives its tolerance and its length too. */
record ShaftText(Field<Length> diameter, Field<String> tolerance, Field<Length> length) {
  static final List<ShaftText> BOTH =
      List.of(
          new ShaftText(
              Fields.MOTOR_SHAFT, Fields.MOTOR_SHAFT_TOLERANCE, Fields.MOTOR_SHAFT_LENGTH),
          new ShaftText(Fields.LOAD_SHAFT, Fields.LOAD_SHAFT_TOLERANCE, Fields.LOAD_SHAFT_LENGTH));

  /** Sets the tolerance and length from the shaft's text. A conflicting value is a fault. */
  void read(Draft.Entry shaft, Draft draft, InputFields fields, Application.Builder builder) {
    ShaftDetails details = shaft.reader().detailsOf(shaft.raw()).orElse(null);
    if (details != null) {
      details
          .tolerance()
          .ifPresent(value -> imply(tolerance, value, shaft, draft, fields, builder));
      details.length().ifPresent(value -> imply(length, value, shaft, draft, fields, builder));
    }
  }

  /** A plug-in may have taken the field's key, and then the shaft says nothing about it. */
  private <T> void imply(
      Field<T> field,
      T implied,
      Draft.Entry shaft,
      Draft draft,
      InputFields fields,
      Application.Builder builder) {
    if (!draft.has(field) && fields.all().contains(field)) {
      builder.set(field, implied);
    }
    draft
        .value(field)
        .filter(own -> differ(own, implied, draft))
        .ifPresent(
            own ->
                builder.refuse(
                    Finding.of(
                        diameter.key(),
                        "input.shaft-contradicts",
                        shaft.raw().toString(),
                        field.label(),
                        own)));
  }

  private boolean differ(Object own, Object implied, Draft draft) {
    return (own instanceof Length one && implied instanceof Length other)
        ? !Tolerance.equal(one.value(), other.value())
        : draft
            .value(diameter)
            .filter(size -> !Fields.isSameTolerance(own.toString(), implied.toString(), size))
            .isPresent();
  }
}
