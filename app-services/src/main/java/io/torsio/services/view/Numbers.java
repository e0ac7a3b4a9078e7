package io.torsio.services.view;

import io.torsio.quantity.Quantity;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A view has plain numbers, in their dimensions' units. */
public final class Numbers {
  private Numbers() {}

  public static @Nullable Double of(Optional<? extends Quantity> quantity) {
    return quantity.isPresent() ? quantity.get().value() : null;
  }
}
