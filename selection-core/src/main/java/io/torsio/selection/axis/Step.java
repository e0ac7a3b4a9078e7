package io.torsio.selection.axis;

import io.torsio.message.Formula;
import io.torsio.message.Message;
import io.torsio.quantity.Quantity;

/**
 * A named figure with its working.
 *
 * @param id its key in JSON
 */
public record Step(String id, Formula formula) {
  public Quantity value() {
    return formula.value();
  }

  public Message label() {
    return Message.of("figure." + id);
  }
}
