package io.torsio.distribution;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;
import io.torsio.cli.CliModule;
import io.torsio.cli.Program;
import io.torsio.cli.parse.Subcommand;
import io.torsio.cli.terminal.Console;
import io.torsio.documents.batch.ListsModule;
import io.torsio.documents.recording.RecordingsModule;
import io.torsio.documents.sheet.SheetsModule;
import io.torsio.http.HttpModule;
import io.torsio.http.exchange.Routes;
import io.torsio.services.Environment;
import io.torsio.services.TorsioModule;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Starts Torsio on the process's own streams. */
public final class Main {
  private Main() {}

  public static void main(String[] words) {
    Launcher.attach();

    // Every value is taken as text, and looking up its other converters would delay picocli.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time|nio).*");
    Thread libraries = new Thread(Main::startLibraries, "libraries");
    libraries.setDaemon(true);
    libraries.start();
    // Java cannot tell whether one stream is a terminal, so the launcher does.
    String terminals = System.getProperty("torsio.terminals", "");
    Console console =
        new Console(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            terminals.contains("out"),
            terminals.contains("err"),
            new Environment(System.getenv()));
    List<String> arguments = List.of(words);
    Injector injector = injector(console, arguments);
    Runtime.getRuntime().addShutdownHook(new Thread(injector.getInstance(Shutdown.class)));
    Launcher.exit(injector.getInstance(Program.class).run(arguments));
  }

  /** Guice takes a third of a short command to start, and these start on another core meanwhile. */
  private static void startLibraries() {
    new ObjectMapper().readerFor(JsonNode.class);

    new CommandLine(CommandSpec.create().mixinStandardHelpOptions(true)).parseArgs();
  }

  static Injector injector(Console console, List<String> arguments) {
    List<Module> modules =
        new ArrayList<>(
            List.<Module>of(
                new TorsioModule(console.environment()),
                new ListsModule(),
                new RecordingsModule(),
                new SheetsModule(),
                new CliModule(console),
                binder -> {
                  Subcommand.bind(binder, ServeCommand.NAME, ServeCommand.class);
                  Multibinder.newSetBinder(binder, Routes.class);
                }));
    // Guice looks into every class that is bound, and the routes would bring Jetty's with them.
    if (arguments.contains(ServeCommand.NAME)) {
      modules.add(new HttpModule());
    }
    return Guice.createInjector(modules);
  }
}
