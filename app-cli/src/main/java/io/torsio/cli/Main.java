package io.torsio.cli;

import io.torsio.documents.file.ScratchFile;
import io.torsio.services.Environment;
import io.torsio.services.process.Launcher;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;

/** Starts the command line on the process's own streams. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Launcher.attach();
    Runtime.getRuntime().addShutdownHook(new Thread(ScratchFile::deleteAll));
    // Every value is taken as text, and looking up its other converters would delay picocli.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time|nio).*");
    Environment environment = new Environment(System.getenv());
    // Java cannot tell whether one stream is a terminal, so the launcher does.
    String terminals = System.getProperty("torsio.terminals", "");
    Console console =
        new Console(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            terminals.contains("out"),
            terminals.contains("err"),
            environment);
    Launcher.exit(new Program(console).run(List.of(arguments)));
  }
}
