package io.torsio.distribution;

import io.torsio.files.ScratchFile;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;

/**
 * What happens when the process ends: a server finishes its requests, and then scratch files go.
 */
@Singleton
final class Shutdown implements Runnable {
  private volatile Runnable first = () -> {};

  @Inject
  Shutdown() {}

  void beginWith(Runnable stopping) {
    first = stopping;
  }

  @Override
  public void run() {
    first.run();
    ScratchFile.deleteAll();
  }
}
