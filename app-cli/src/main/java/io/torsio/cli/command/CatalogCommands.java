package io.torsio.cli.command;

import io.torsio.cli.parse.Action;
import io.torsio.cli.parse.Common;
import io.torsio.cli.parse.Invocation;
import io.torsio.documents.text.CatalogText;
import io.torsio.services.usecase.Catalogs;
import io.torsio.services.view.FindingView;
import io.torsio.services.view.catalog.FamiliesView;
import io.torsio.services.view.catalog.FamilyView;
import io.torsio.services.view.catalog.ValidationView;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands under {@code catalog}. */
public interface CatalogCommands {
  /** Lists the families and their sizes. */
  @Command(
      customSynopsis = "torsio catalog list",
      footer = {
        "  torsio catalog list",
        "  torsio catalog list --catalog my-families --format json"
      })
  final class Listing implements Action {
    @Mixin Common.View view = new Common.View();
    private final Catalogs catalogs;

    @Inject
    Listing(Catalogs catalogs) {
      this.catalogs = catalogs;
    }

    @Override
    public int run(Invocation in) throws IOException {
      in.refuseFaults();
      FamiliesView families = catalogs.families(view.makers(), in.shown());
      in.print(families, screen -> new CatalogText(screen, in.texts()).list(families));
      return DONE;
    }
  }

  /** Shows a family's figures and guidance, for all its sizes or one. */
  @Command(
      customSynopsis = "torsio catalog show FAMILY [SIZE]",
      footer = {"  torsio catalog show GSP", "  torsio catalog show GSMC 20 --units imperial"})
  final class Show implements Action {
    @Parameters(paramLabel = "FAMILY", index = "0")
    String code = "";

    @Parameters(paramLabel = "SIZE", index = "1", arity = "0..1")
    String size = "";

    @Mixin Common.View view = new Common.View();
    private final Catalogs catalogs;

    @Inject
    Show(Catalogs catalogs) {
      this.catalogs = catalogs;
    }

    @Override
    public int run(Invocation in) throws IOException {
      in.refuseFaults();
      // A family and its size in quotes are meant like the two without.
      String[] words = (code + " " + size).strip().split(" +", 2);
      FamilyView family = catalogs.family(words[0], words.length > 1 ? words[1] : null, in.shown());
      in.print(family, screen -> new CatalogText(screen, in.texts()).show(family));
      return DONE;
    }
  }

  /** Prints a family's file, as a start for a new one. */
  @Command(
      customSynopsis = "torsio catalog export FAMILY",
      footer = {"  torsio catalog export GSP > my-family.json"})
  final class Export implements Action {
    @Parameters(paramLabel = "FAMILY")
    String code = "";

    @Mixin Common.Catalog catalog = new Common.Catalog();
    private final Catalogs catalogs;

    @Inject
    Export(Catalogs catalogs) {
      this.catalogs = catalogs;
    }

    @Override
    public int run(Invocation in) throws IOException {
      in.refuseFaults();
      in.console().out().write(catalogs.export(code).getBytes(StandardCharsets.UTF_8));
      return DONE;
    }
  }

  /** Reports every fault and likely slip of family files. */
  @Command(
      customSynopsis = "torsio catalog validate FILE...",
      footer = {"  torsio catalog validate my-family.json"})
  final class Validate implements Action {
    @Parameters(paramLabel = "FILE", arity = "1..*")
    List<String> files = new ArrayList<>();

    @Option(names = "--catalog", paramLabel = "PATH")
    List<String> beside = new ArrayList<>();

    @Mixin Common.Format format = new Common.Format();
    private final Catalogs catalogs;

    @Inject
    Validate(Catalogs catalogs) {
      this.catalogs = catalogs;
    }

    @Override
    public int run(Invocation in) throws IOException {
      in.refuseFaults();
      ValidationView found =
          catalogs.validate(Stream.concat(beside.stream(), files.stream()).toList(), in.shown());
      in.messages().errors(found.errors().stream().map(FindingView::finding).toList());
      in.messages().warningsOf(found.warnings());
      String key = found.valid() ? "cli.valid" : "cli.not-valid";
      String verdict = in.texts().get(key, found.errors().size(), found.warnings().size());
      in.print(found, screen -> screen.unbroken(verdict));
      return found.valid() ? DONE : BAD_INPUT;
    }
  }

  /** Prints the JSON Schema of family files. */
  @Command(
      customSynopsis = "torsio catalog schema",
      footer = {"  torsio catalog schema > family.schema.json"})
  final class Schema implements Action {
    @Override
    public int run(Invocation in) throws IOException {
      in.refuseFaults();
      in.console().out().write(Catalogs.schema().getBytes(StandardCharsets.UTF_8));
      return DONE;
    }
  }
}
