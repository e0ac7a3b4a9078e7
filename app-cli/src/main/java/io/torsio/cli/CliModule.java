package io.torsio.cli;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.OptionalBinder;
import io.torsio.cli.command.BatchCommand;
import io.torsio.cli.command.CatalogCommands;
import io.torsio.cli.command.CheckCommand;
import io.torsio.cli.command.CodeCommand;
import io.torsio.cli.command.CompletionCommand;
import io.torsio.cli.command.DrawingCommand;
import io.torsio.cli.command.EquivalentCommand;
import io.torsio.cli.command.LoadCommand;
import io.torsio.cli.command.MotorCommands;
import io.torsio.cli.command.RecheckCommand;
import io.torsio.cli.command.ReportCommand;
import io.torsio.cli.command.SelectCommand;
import io.torsio.cli.command.TraceCommand;
import io.torsio.cli.parse.Subcommand;
import io.torsio.cli.terminal.Console;
import io.torsio.services.spi.FamilySource;

/**
 * Provides the {@link Program}. It needs the modules of the services, lists, recordings and sheets
 * beside it.
 */
public final class CliModule extends AbstractModule {
  private final Console console;

  public CliModule(Console console) {
    this.console = console;
  }

  @Override
  protected void configure() {
    bind(Console.class).toInstance(console);
    OptionalBinder.newOptionalBinder(binder(), FamilySource.class)
        .setBinding()
        .to(NamedFamilies.class);
    Subcommand.bind(binder(), "select", SelectCommand.class);
    Subcommand.bind(binder(), "check", CheckCommand.class);
    Subcommand.bind(binder(), "code", CodeCommand.class);
    Subcommand.bind(binder(), "equivalent", EquivalentCommand.class);
    Subcommand.bind(binder(), "batch", BatchCommand.class);
    Subcommand.bind(binder(), "recheck", RecheckCommand.class);
    Subcommand.bind(binder(), "load", LoadCommand.class);
    Subcommand.bind(binder(), "trace", TraceCommand.class);
    Subcommand.bind(binder(), "report", ReportCommand.class);
    Subcommand.bind(binder(), "drawing", DrawingCommand.class);
    Subcommand.bind(binder(), "catalog list", CatalogCommands.Listing.class);
    Subcommand.bind(binder(), "catalog show", CatalogCommands.Show.class);
    Subcommand.bind(binder(), "catalog export", CatalogCommands.Export.class);
    Subcommand.bind(binder(), "catalog validate", CatalogCommands.Validate.class);
    Subcommand.bind(binder(), "catalog schema", CatalogCommands.Schema.class);
    Subcommand.bind(binder(), "motor list", MotorCommands.Listing.class);
    Subcommand.bind(binder(), "motor show", MotorCommands.Show.class);
    Subcommand.bind(binder(), "completion", CompletionCommand.class);
  }
}
