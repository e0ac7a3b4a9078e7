package io.torsio.distribution;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.inject.Guice;
import com.google.inject.Injector;
import io.torsio.catalog.file.FamilyFiles;
import io.torsio.cli.CliModule;
import io.torsio.cli.Program;
import io.torsio.cli.parse.Subcommand;
import io.torsio.cli.terminal.Console;
import io.torsio.documents.batch.ListsModule;
import io.torsio.documents.recording.RecordingsModule;
import io.torsio.documents.sheet.SheetsModule;
import io.torsio.http.HttpModule;
import io.torsio.services.Environment;
import io.torsio.services.TorsioModule;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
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
    List<String> arguments = List.of(words);
    Thread ahead = new Thread(Main::loadAhead, "ahead");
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
    Injector injector = injector(console);
    Runtime.getRuntime().addShutdownHook(new Thread(injector.getInstance(Shutdown.class)));
    Launcher.exit(injector.getInstance(Program.class).run(arguments));
  }

  /** What most commands need is loaded on another core while Guice starts. */
  private static void loadAhead() {
    new ObjectMapper().readerFor(JsonNode.class);
    new CommandLine(CommandSpec.create().mixinStandardHelpOptions(true)).parseArgs();
    FamilyFiles.builtIn();
  }

  static Injector injector(Console console) {
    return Guice.createInjector(
        new TorsioModule(console.environment()),
        new ListsModule(),
        new RecordingsModule(),
        new SheetsModule(),
        new CliModule(console),
        new HttpModule(),
        binder -> Subcommand.bind(binder, "serve", ServeCommand.class));
  }
}
