package io.torsio.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** This machine's archive for the desk. The PATH holds only the tools that the launcher uses. */
@DisabledOnOs(OS.WINDOWS)
@EnabledIfSystemProperty(named = "desk", matches = ".+", disabledReason = "It needs -Pdesk.")
class DeskIT extends DeskTrials {
  @BeforeAll
  void install(@TempDir Path folder) throws Exception {
    assumeTrue(
        Files.isSameFile(packed("desk", "jdk"), Path.of(System.getProperty("java.home"))),
        "The archive is for another JDK, which may not run here.");
    unpack("desk", folder);
    Files.createSymbolicLink(torsio.work().resolve("start"), torsio.home().resolve("Torsio.sh"));
    String tools =
        """
        set -e
        mkdir tools browser
        for tool in cksum find locale ls mkdir mv readlink rm sed touch; do
          ln -s "$(command -v $tool)" tools
        done
        printf '#!/bin/sh\\necho "$1" >%s\\n' | tee browser/open >browser/xdg-open
        chmod +x browser/*
        """;
    assertThat(torsio.run(tools.formatted(OPENED)).err()).isEmpty();
  }

  @Override
  String launcher() {
    return "env JAVA_HOME=nowhere PATH=\"$PWD/tools\" ./torsio";
  }

  @Override
  String starter() {
    return "env JAVA_HOME= PATH=\"$PWD/tools:$PWD/browser\" ./start";
  }

  @Test
  void aSecondOneTakesAFreePortAndSaysSo() throws Exception {
    Process first = start(launcher() + " serve --open 2>first.txt");
    try {
      URI usual = ServeIT.addressOf(first.inputReader());
      Process second = start(launcher() + " serve --open 2>second.txt");
      try {
        assertThat(ServeIT.addressOf(second.inputReader())).isNotEqualTo(usual);
        assertThat(awaitText(torsio.work().resolve("second.txt"), "in use"))
            .contains("Port 17740 is in use");
      } finally {
        stop(second);
      }
    } finally {
      stop(first);
    }
  }

  @Test
  void withoutABrowserItNamesTheAddressAndGoesOn() throws Exception {
    Process server = start(launcher() + " serve --open 2>alone.txt");
    try {
      URI address = ServeIT.addressOf(server.inputReader());

      assertThat(awaitText(torsio.work().resolve("alone.txt"), "No browser"))
          .contains("Enter " + address + "/");
      assertThat(get(address.resolve("/"))).contains("<form");
    } finally {
      stop(server);
    }
  }
}
