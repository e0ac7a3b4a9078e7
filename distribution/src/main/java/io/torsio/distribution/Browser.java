package io.torsio.distribution;

import io.torsio.services.Environment;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;

/**
 * The user's browser, reached through the system's own program for opening an address. Java's
 * {@code Desktop} would need a display's libraries, and Torsio runs headless.
 */
record Browser(List<String> opener) {
  static Browser of(String system, Environment environment) {
    if (system.startsWith("Windows")) {
      // By its full name, since Windows would look in the working folder first.
      String windows = environment.variables().getOrDefault("SystemRoot", "C:\\Windows");
      return new Browser(
          List.of(windows + "\\System32\\rundll32.exe", "url.dll,FileProtocolHandler"));
    }
    return new Browser(List.of(system.startsWith("Mac") ? "open" : "xdg-open"));
  }

  /** Does not wait, since an opener may last as long as the browser. */
  void open(String address, Runnable onFailure) {
    Thread opening =
        new Thread(
            () -> {
              if (!opens(address)) {
                onFailure.run();
              }
            },
            "browser");
    opening.setDaemon(true);
    opening.start();
  }

  private boolean opens(String address) {
    try {
      Process process =
          new ProcessBuilder(command(address))
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start();
      process.getOutputStream().close();
      return process.waitFor() == 0;
    } catch (IOException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** A server can listen on "every address", but a browser cannot go there. */
  List<String> command(String address) {
    List<String> command = new ArrayList<>(opener);
    command.add(address.replace("//0.0.0.0:", "//127.0.0.1:").replace("//[::]:", "//[::1]:"));
    return command;
  }
}
