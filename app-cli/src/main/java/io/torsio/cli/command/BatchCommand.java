package io.torsio.cli.command;

import io.torsio.cli.parse.Action;
import io.torsio.cli.parse.Common;
import io.torsio.cli.parse.Invocation;
import io.torsio.cli.terminal.Console;
import io.torsio.cli.terminal.Progress;
import io.torsio.documents.batch.BatchListener;
import io.torsio.documents.batch.BatchRequest;
import io.torsio.documents.batch.Batches;
import io.torsio.documents.batch.TableOutput;
import io.torsio.documents.batch.Tally;
import io.torsio.documents.sheet.Sheets;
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

/** Selects for every row of a table. */
@Command(
    customSynopsis = "torsio batch FILE [-o OUT] [--parts OUT] [FIELDS]",
    footer = {
      "  torsio batch axes.xlsx -o result.xlsx --parts order.csv",
      "  torsio batch axes.csv --map \"My column=peakTorque\" --load-type uniform",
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

  @Option(names = "--paper", paramLabel = "a4|letter")
  @Nullable String paper;

  @Option(names = "--template", paramLabel = "NEW")
  @Nullable String template;

  @Mixin ShortlistOptions shortlist = new ShortlistOptions();
  @Mixin Common.Units units = new Common.Units();
  @Mixin Common.Catalog catalog = new Common.Catalog();
  private final Batches batches;
  private final Sheets sheets;

  @Inject
  BatchCommand(Batches batches, Sheets sheets) {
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
    String input = Objects.toString(file, "");

    Tally tally;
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
      tally = batches.run(request, listener(in, progress)).tally();
    } catch (IOException | UncheckedIOException e) {
      List<String> lost =
          Stream.of(output, parts, reports)
              .filter(name -> name != null && !name.equals("-"))
              .toList();
      if (lost.isEmpty() || !Console.isClosedPipe(e)) {
        throw e;
      }
      in.messages().failure("cli.pipe-closed", lost);
      return ENVIRONMENT_FAILED;
    }
    in.messages().note(in.texts().get(tally.message()));
    return tally.errors() > 0 ? BAD_INPUT : tally.none() > 0 ? NONE_SUITABLE : DONE;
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
      public Calculation.@Nullable Receiver receiver() throws IOException {
        return reports == null
            ? null
            : sheets.into(reports, in.files(), paper, in.texts(), this::warn);
      }
    };
  }
}
