package io.torsio.cli.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that several commands mix in, and that are read for them. */
public interface Common {
  /** Text or JSON. */
  final class Format {
    @Option(names = "--format", paramLabel = "text|json")
    @Nullable String format;
  }

  /** The units shown. */
  final class Units {
    @Option(names = "--units", paramLabel = "metric|imperial")
    @Nullable String units;
  }

  /** Added families and motors, the profile, and the makers that take part. */
  final class Catalog {
    @Option(names = "--catalog", paramLabel = "PATH")
    List<String> paths = new ArrayList<>();

    @Option(names = "--maker", paramLabel = "NAME,NAME|all")
    List<String> makers = new ArrayList<>();

    @Option(names = "--profile", paramLabel = "FILE")
    @Nullable String profile;

    @Option(names = "--motors", paramLabel = "FILE")
    List<String> motors = new ArrayList<>();

    @Option(names = "--motors-sheet", paramLabel = "NAME")
    List<String> motorsSheet = new ArrayList<>();

    @Option(names = "--motors-map", paramLabel = "COLUMN=FIGURE")
    List<String> motorsMap = new ArrayList<>();

    @Option(names = "--motors-encoding", paramLabel = "NAME")
    List<String> motorsEncoding = new ArrayList<>();

    public List<String> makers() {
      return makers;
    }
  }

  /** All three. */
  final class View {
    @Mixin Format format = new Format();
    @Mixin Units units = new Units();
    @Mixin Catalog catalog = new Catalog();

    public List<String> makers() {
      return catalog.makers;
    }
  }
}
