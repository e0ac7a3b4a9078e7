package io.torsio.http;

import com.google.inject.Guice;
import com.google.inject.Injector;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.selection.MethodFailedException;
import io.torsio.services.Environment;
import io.torsio.services.Families;
import io.torsio.services.Torsio;
import io.torsio.services.TorsioModule;
import io.torsio.services.process.Launcher;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;

/** Runs {@code torsio serve} until the process is told to stop. */
public final class Main {
  private static final int BAD_INPUT = 2;
  private static final int ENVIRONMENT_FAILED = 3;

  private Main() {}

  public static void main(String[] words) {
    Launcher.attach();
    Environment environment = new Environment(System.getenv());
    ServeArguments arguments = new ServeArguments(List.of(words));
    Texts texts = Texts.of(arguments.language().orElse(environment.language()));
    if (arguments.asksForHelp()) {
      System.out.print(ServeArguments.help(texts));
      return;
    }
    try {
      serve(arguments, environment, texts);
    } catch (InvalidInputException e) {
      report("cli.error", e.faults(), texts);
      System.exit(BAD_INPUT);
    } catch (MethodFailedException e) {
      System.err.println(
          texts.get("cli.error")
              + ": "
              + texts.get("file.method-failed", e.method(), String.valueOf(e.getCause())));
      System.exit(ENVIRONMENT_FAILED);
    } catch (IOException e) {
      System.err.println(
          texts.get("cli.error")
              + ": "
              + texts.get(
                  "http.cannot-listen",
                  e.getMessage()
                      + (e.getCause() == null ? "" : " (" + e.getCause().getMessage() + ")")));
      System.exit(ENVIRONMENT_FAILED);
    }
  }

  private static void serve(ServeArguments arguments, Environment environment, Texts texts)
      throws IOException {
    Settings settings = arguments.settings();
    if (new InetSocketAddress(settings.host(), 0).isUnresolved()) {
      throw InvalidInputException.of("--host", "http.bad-host", settings.host());
    }
    Injector injector =
        Guice.createInjector(
            new TorsioModule(environment.plugins(), environment.familyFiles(arguments.catalogs())),
            new HttpModule(settings));
    // First and alone: Guice would gather a fault once for each route that needs the catalogue.
    Families families = TorsioModule.instance(injector, Families.class);
    report("cli.warning", families.warnings(), texts);
    InvalidInputException.throwIfAny(families.faults());
    WebServer server = TorsioModule.instance(injector, WebServer.class);
    String address = server.start();
    Runtime.getRuntime().addShutdownHook(new Thread(server::close));
    System.out.println(texts.get("http.listening", Torsio.version(), address));
  }

  private static void report(String kind, List<Finding> findings, Texts texts) {
    findings.forEach(
        finding ->
            System.err.println(
                texts.get(kind)
                    + ": "
                    + Texts.printable(finding.field())
                    + ": "
                    + texts.get(finding.message())));
  }
}
