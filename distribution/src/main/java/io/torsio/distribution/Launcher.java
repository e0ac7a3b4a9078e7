package io.torsio.distribution;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Torsio's side of its start scripts. Java exits with 1 when it cannot start, which would read as
 * "none suitable". So a script runs Java as its child, and names another status for that answer.
 */
final class Launcher {
  private static final String NONE_SUITABLE_AS = "torsio.none-suitable";
  private static final int NONE_SUITABLE = 1;
  private static final int ENVIRONMENT_FAILED = 3;

  private Launcher() {}

  /** From now on nothing that is thrown ends in status 1, and Java does not outlive its script. */
  static void attach() {
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, failure) -> {
              System.err.println("torsio: " + failure);
              System.exit(ENVIRONMENT_FAILED);
            });
    if (System.getProperty(NONE_SUITABLE_AS) != null) {
      Thread watch = new Thread(Launcher::endWithScript, "launcher");
      watch.setDaemon(true);
      watch.start();
    }
  }

  static void exit(int status) {
    System.exit(status == NONE_SUITABLE ? Integer.getInteger(NONE_SUITABLE_AS, status) : status);
  }

  /** A script that is killed cannot pass the signal on. */
  private static void endWithScript() {
    Optional<ProcessHandle> script = ProcessHandle.current().parent();
    while (script.equals(ProcessHandle.current().parent())) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
    }
    System.exit(ENVIRONMENT_FAILED);
  }
}
