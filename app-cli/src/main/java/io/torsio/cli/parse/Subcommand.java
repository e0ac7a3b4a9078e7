package io.torsio.cli.parse;

import com.google.inject.Binder;
import com.google.inject.multibindings.Multibinder;

/**
 * A command in the multibinder. Only the one that is run is made, with what its constructor asks
 * for.
 */
public record Subcommand(String name, Class<? extends Action> type) {
  /** Adds a command, whose name is one word or two such as {@code catalog show}. */
  public static void bind(Binder binder, String name, Class<? extends Action> type) {
    Multibinder.newSetBinder(binder, Subcommand.class)
        .addBinding()
        .toInstance(new Subcommand(name, type));
  }
}
