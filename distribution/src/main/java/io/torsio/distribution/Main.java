package io.torsio.distribution;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;
import io.torsio.catalog.file.FamilyFiles;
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
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Starts Torsio on the process's own streams. */
public final class Main {
  private static final List<String> SELECTING = List.of("select", "check", "batch", "report");

  private Main() {}

  public static void main(String[] words) {
    Launcher.attach();

    // Every value is taken as text, and looking up its other converters would delay picocli.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time|nio).*");
    List<String> arguments = List.of(words);
    Thread ahead = new Thread(() -> loadAhead(arguments), "ahead");
    ahead.setDaemon(true);
    // The command loads the same again, and then reports a failure properly.
    ahead.setUncaughtExceptionHandler((thread, failure) -> {});
    ahead.start();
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
    Injector injector = injector(console, arguments);
    Runtime.getRuntime().addShutdownHook(new Thread(injector.getInstance(Shutdown.class)));
    Launcher.exit(injector.getInstance(Program.class).run(arguments));
  }

  /** What the command will need is loaded on another core while Guice starts. */
  private static void loadAhead(List<String> arguments) {
    new ObjectMapper().readerFor(JsonNode.class);
    new CommandLine(CommandSpec.create().mixinStandardHelpOptions(true)).parseArgs();
    if (!Collections.disjoint(arguments, SELECTING)) {
      FamilyFiles.builtIn();
    }
    if (arguments.contains("--maker")) {
      try {
        FamilyFiles.optionalOnClassPath(Main.class.getClassLoader());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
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
