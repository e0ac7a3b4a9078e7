package io.torsio.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The archive, unpacked into a read-only folder with spaces in its name. A user stands in {@code
 * work}, where {@code ./torsio} is a chain of two symbolic links to the launcher.
 */
record Installation(Path home, Path work, Path scratch) {
  static final String SELECT =
      "./torsio select --peak-torque 7.16 --rated-torque 2.39 --motor-inertia '1.59 kg·cm²'"
          + " --load-inertia '6 kg·cm²' --motor-shaft 19 --load-shaft 12 --speed 3000"
          + " --radial 0.05 --axial 0.1 --angular 0.3";
  static final String ANSWER = "GSP 20 F19 F12";

  /** How a command ended. */
  record Run(int exit, String out, String err) {}

  static Installation in(Path folder) throws IOException {
    return of(Path.of(System.getProperty("archive")), folder);
  }

  static Installation of(Path archive, Path folder) throws IOException {
    Path programs = folder.resolve("Program Files (x86)");
    unpack(archive, programs);
    Path home;
    try (Stream<Path> top = Files.list(programs)) {
      List<Path> folders = top.toList();
      assertThat(folders).hasSize(1);
      home = folders.get(0);
    }
    Path work = Files.createDirectory(folder.resolve("my work"));
    Files.createSymbolicLink(folder.resolve("link"), home.resolve("bin/torsio"));
    Files.createSymbolicLink(work.resolve("torsio"), Path.of("../link"));
    Installation installation =
        new Installation(home, work, Files.createDirectory(folder.resolve("scratch")));
    installation.files().forEach(file -> file.toFile().setReadOnly());
    return installation;
  }

  List<Path> files() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      return files.sorted().toList();
    }
  }

  /** A shell in a bare environment. The line goes through a file, so no locale can alter it. */
  ProcessBuilder shell(String line) throws IOException {
    Path script = Files.writeString(Files.createTempFile(scratch, "line", ".sh"), line + "\n");
    ProcessBuilder shell =
        new ProcessBuilder("/bin/sh", script.toString()).directory(work.toFile());
    shell.environment().clear();
    shell
        .environment()
        .putAll(
            Map.of(
                "PATH", System.getenv("PATH"),
                "JAVA_HOME", System.getProperty("java.home"),
                "HOME", scratch.toString(),
                "LANG", "C.UTF-8"));
    return shell;
  }

  Run run(String line) throws IOException, InterruptedException {
    Path out = Files.createTempFile(scratch, "out", ".txt");
    Path err = Files.createTempFile(scratch, "err", ".txt");
    Process process = shell(line).redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", line).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  /** With the permissions that the archive records. */
  private static void unpack(Path archive, Path folder) throws IOException {
    try (FileSystem zip =
            FileSystems.newFileSystem(archive, Map.of("enablePosixFileAttributes", true));
        Stream<Path> entries = Files.walk(zip.getPath("/"))) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path file = folder.resolve(entry.toString().substring(1));
        Files.createDirectories(file.getParent());
        Files.copy(entry, file);
        Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(entry));
      }
    }
  }
}
