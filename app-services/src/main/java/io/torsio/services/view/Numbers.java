package io.torsio.services.view;

import io.torsio.quantity.Quantity;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A view has plain numbers, in their dimensions' units. */
final class Numbers {
  private Numbers() {}

  static @Nullable Double of(Optional<? extends Quantity> quantity) {
    return quantity.isPresent() ? quantity.get().value() : null;
  }
}
