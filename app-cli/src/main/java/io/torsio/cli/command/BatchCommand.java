package io.torsio.cli.command;

import io.torsio.cli.parse.Action;
import io.torsio.cli.parse.Common;
import io.torsio.cli.parse.Invocation;
import io.torsio.cli.terminal.Console;
import io.torsio.cli.terminal.Progress;
import io.torsio.documents.batch.BatchListener;
import io.torsio.documents.batch.BatchRequest;
import io.torsio.documents.batch.BatchView;
import io.torsio.documents.batch.Batches;
import io.torsio.documents.batch.TableOutput;
import io.torsio.documents.batch.Tally;
import io.torsio.documents.machine.Dossiers;
import io.torsio.documents.sheet.Sheets;
import io.torsio.files.InputFile;
import io.torsio.files.WholeFile;
import io.torsio.message.Finding;
import io.torsio.message.Message;
import io.torsio.services.calculation.Calculation;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Selects for every axis of a table. */
@Command(
    customSynopsis = "torsio batch FILE [-o OUT] [--parts OUT] [--dossier OUT.zip] [FIELDS]",
    footer = {
      "  torsio batch axes.xlsx -o result.xlsx --parts order.csv",
      "  torsio batch axes.csv --map \"My column=peakTorque\" --load-type uniform",
      "  torsio batch axes.xlsx --dossier machine.zip",
      "  torsio batch --template axes.xlsx"
    })
public final class BatchCommand implements Action.OnAxis {
  @Parameters(paramLabel = "FILE", arity = "0..1")
  @Nullable String file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT")
  String output = "-";

  @Option(names = "--parts", paramLabel = "OUT")
  @Nullable String parts;

  @Option(
      names = "--format",
      paramLabel = "csv|jsonl|xlsx",
      descriptionKey = "cli.option.table-format")
  @Nullable String format;

  @Option(names = "--map", paramLabel = "COLUMN=FIELD")
  List<String> map = new ArrayList<>();

  @Option(names = "--sheet", paramLabel = "NAME")
  @Nullable String sheet;

  @Option(names = "--encoding", paramLabel = "NAME")
  @Nullable String encoding;

  @Option(names = "--reports", paramLabel = "DIR")
  @Nullable String reports;

  @Option(names = "--dossier", paramLabel = "OUT")
  @Nullable String dossier;

  @Option(names = "--paper", paramLabel = "a4|letter")
  @Nullable String paper;

  @Option(names = "--template", paramLabel = "NEW")
  @Nullable String template;

  @Mixin ShortlistOptions shortlist = new ShortlistOptions();
  @Mixin Common.Units units = new Common.Units();
  @Mixin Common.Catalog catalog = new Common.Catalog();
  private final Batches batches;
  private final Sheets sheets;
  private final Dossiers dossiers;

  @Inject
  BatchCommand(Batches batches, Sheets sheets, Dossiers dossiers) {
    this.dossiers = dossiers;
    this.batches = batches;
    this.sheets = sheets;
  }

  @Override
  public int run(Invocation in) throws IOException {
    List<Finding> faults = new ArrayList<>();
    if (template != null) {
      Stream.ofNullable(file).forEach(word -> faults.add(Finding.of(word, "cli.unexpected")));
      batches.template(
          output(template, format, in), in.axis().and(faults).faults(), in.dataTexts());
      return DONE;
    }
    if (file == null) {
      faults.add(Finding.of("FILE", "cli.missing"));
    }
    if ("xlsx".equalsIgnoreCase(format) && output.equals("-") && in.console().outIsTerminal()) {
      faults.add(Finding.of("format", "cli.binary-to-terminal"));
    }
    if (dossier != null && !dossier.matches("(?is).*\\.zip")) {
      faults.add(Finding.of("dossier", "cli.dossier-name", dossier));
    }
    String input = Objects.toString(file, "");
    BatchView batch;
    try (Progress progress = new Progress(in.console(), !output.equals("-"))) {
      BatchRequest request =
          new BatchRequest(
              progress.counted(in.console().file(input, in.texts()).inEncoding(encoding)),
              sheet,
              map,
              in.axis().and(faults),
              shortlist.request(catalog.makers()),
              in.dataTexts(),
              output(output, format, in),
              parts == null ? null : output(parts, null, in));
      batch = run(request, listener(in, progress), in);
    } catch (IOException | UncheckedIOException e) {
      List<String> lost =
          Stream.of(output, parts, reports, dossier)
              .filter(name -> name != null && !name.equals("-"))
              .toList();
      if (lost.isEmpty() || !Console.isClosedPipe(e)) {
        throw e;
      }
      in.messages().failure("cli.pipe-closed", lost);
      return ENVIRONMENT_FAILED;
    }
    batch.order().leftOut().forEach(axes -> in.messages().note(axes.sentence(in.texts())));
    Tally tally = batch.tally();
    in.messages().note(in.texts().get(tally.message()));
    return tally.errors() > 0 ? BAD_INPUT : tally.none() > 0 ? NONE_SUITABLE : DONE;
  }

  private BatchView run(BatchRequest request, BatchListener listener, Invocation in)
      throws IOException {
    if (dossier == null || !request.defaults().faults().isEmpty()) {
      return batches.run(request, listener);
    }
    try (WholeFile zip = WholeFile.create(InputFile.path(dossier))) {
      BatchView batch = dossiers.write(request, paper, in.texts(), zip.stream(), listener);
      zip.commit();
      return batch;
    }
  }

  private static TableOutput output(String name, @Nullable String format, Invocation in) {
    return name.equals("-")
        ? TableOutput.plain(in.console().out(), format)
        : TableOutput.file(name, format);
  }

  private BatchListener listener(Invocation in, Progress progress) {
    return new BatchListener() {
      @Override
      public void started(List<Message> understanding) {
        understanding.forEach(line -> in.messages().note(in.texts().get(line)));
      }

      @Override
      public void warn(Finding warning) {
        in.messages().warnings(List.of(warning));
      }

      @Override
      public void advanced(long rows, boolean readInStep) {
        progress.show(rows, readInStep);
      }

      @Override
      public void bound(long axes, long all) {
        progress.showOf(axes, all);
      }

      @Override
      public Calculation.@Nullable Receiver receiver() throws IOException {
        return reports == null
            ? null
            : sheets.into(reports, in.files(), paper, in.texts(), this::warn);
      }
    };
  }
}
