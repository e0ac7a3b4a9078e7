package io.torsio.distribution;

import static io.torsio.distribution.Installation.ANSWER;
import static io.torsio.distribution.Installation.SELECT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.torsio.distribution.Installation.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  private Installation torsio;

  @BeforeEach
  void install(@TempDir Path folder) throws IOException {
    torsio = Installation.in(folder);
  }

  @Test
  void aMissingJavaGetsOneSentence() throws Exception {
    assertRefused(
        torsio.run("JAVA_HOME= PATH=nowhere '" + torsio.home() + "/bin/torsio' --version"),
        "none was found");
    assertRefused(torsio.run("JAVA_HOME='no java' ./torsio --version"), "JAVA_HOME is no java");
  }

  @Test
  void anOldJavaGetsOneSentence() throws Exception {
    Path home = torsio.work().resolve("old java");
    Path java = Files.createDirectories(home.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'java version \"1.8.0_402\"' >&2\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();

    assertRefused(torsio.run("JAVA_HOME='old java' ./torsio --version"), "is 1.8.0_402");

    Files.writeString(home.resolve("release"), "IMPLEMENTOR=\"Any\"\nJAVA_VERSION=\"16.0.2\"\n");
    assertRefused(torsio.run("JAVA_HOME='old java' ./torsio --version"), "is 16.0.2");
  }

  @Test
  void thePlainLocaleUnderstandsUnitSignsAndIsAnsweredInAscii() throws Exception {
    Run run = torsio.run("LC_ALL=C " + SELECT);

    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains(ANSWER).matches("\\p{ASCII}*");
  }

  @Test
  void aCollectorThatTheUserHasChosenIsUsed() throws Exception {
    for (String variable : List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "JAVA_OPTS")) {
      Run run = torsio.run(variable + "='-Xss2m -XX:+UseG1GC' " + SELECT);

      assertThat(run.out()).as(variable).contains(ANSWER);
      assertThat(run.exit()).isZero();
    }
  }

  @Test
  void statusOneMeansOnlyThatNothingIsSuitable() throws Exception {
    assertThat(torsio.run("echo '{\"peakTorque\": 900}' | ./torsio select --input -").exit())
        .isEqualTo(1);
    assertThat(torsio.run("./torsio select --peak-torque 900 <&-").exit()).isEqualTo(1);
    for (String line :
        List.of(
            "JAVA_OPTS=-Xmx1k " + SELECT,
            "JAVA_TOOL_OPTIONS=-XX:+NoSuchOption ./torsio serve --port 0",
            "JAVA_OPTS=-javaagent:none.jar ./torsio batch -")) {
      Run run = torsio.run(line);

      assertThat(run.exit()).as(line).isEqualTo(3);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).contains("Java could not start");
    }
  }

  @Test
  void javaDoesNotOutliveALauncherThatIsKilled() throws Exception {
    Process launcher = torsio.shell("exec ./torsio serve --port 0").start();
    assertThat(launcher.inputReader().readLine()).contains("http://127.0.0.1");
    ProcessHandle java = launcher.children().findFirst().orElseThrow();
    try {
      launcher.destroyForcibly();

      // Where nothing reaps orphans it stays listed, but has no command any more.
      for (int i = 0; i < 600 && java.info().command().isPresent(); i++) {
        Thread.sleep(100);
      }
      assertThat(java.info().command()).isEmpty();
    } finally {
      java.destroyForcibly();
    }
  }

  @Test
  void itRunsWhereNoClassArchiveCanBeKept() throws Exception {
    Files.createFile(torsio.work().resolve("file"));

    assertAnswers("XDG_CACHE_HOME=file " + SELECT);
    assertAnswers("unset HOME; " + SELECT);
  }

  @Test
  void aDamagedOrStaleClassArchiveIsHarmless() throws Exception {
    assertAnswers("JAVA_OPTS=-Xlog:class+load,cds:file=classes.log " + SELECT);
    String loaded = Files.readString(torsio.work().resolve("classes.log"));
    Path archive = files(torsio.scratch().resolve(".cache/torsio")).get(0);
    assumeTrue(Files.size(archive) > 0, "This runtime shares no classes.");
    // It replaces the runtime's own archive, so a class that is shared at all is from this one.
    assertThat(
            loaded.contains(archive.getFileName().toString())
                && loaded.contains("shared objects file"))
        .as("the archive is used")
        .isTrue();
    byte[] whole = Files.readAllBytes(archive);
    byte[] holed = whole.clone();
    Arrays.fill(holed, whole.length / 8, whole.length / 2, (byte) 0x55);

    for (byte[] content : List.of(Arrays.copyOf(whole, whole.length / 2), holed)) {
      Files.delete(archive);
      Files.write(archive, content);
      assertAnswers(SELECT);
    }

    for (Path jar : files(torsio.home().resolve("lib"))) {
      if (jar.getFileName().toString().startsWith("selection-core")) {
        Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
      }
    }
    assertAnswers(SELECT);
  }

  private void assertAnswers(String line) throws Exception {
    Run run = torsio.run(line);
    assertThat(run.out()).contains(ANSWER).doesNotContain("[warning]", "[error]");
    assertThat(run.err()).isEmpty();
    assertThat(run.exit()).isZero();
  }

  private static void assertRefused(Run run, String reason) {
    assertThat(run.err()).hasLineCount(1).contains("Java 17 or later is needed", reason);
    assertThat(run.out()).isEmpty();
    assertThat(run.exit()).isEqualTo(3);
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
