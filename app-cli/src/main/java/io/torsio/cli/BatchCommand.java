package io.torsio.cli;

import io.torsio.documents.batch.Batch;
import io.torsio.documents.batch.BatchTemplate;
import io.torsio.documents.file.WholeFile;
import io.torsio.documents.sheet.CalculationSheet;
import io.torsio.documents.sheet.Choice;
import io.torsio.documents.sheet.Paper;
import io.torsio.documents.sheet.SheetFolder;
import io.torsio.documents.table.TableFormat;
import io.torsio.documents.table.TableWriter.Dialect;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.selection.Ranking;
import io.torsio.selection.Selector;
import io.torsio.selection.axis.Field;
import io.torsio.services.input.Draft;
import io.torsio.services.input.InputFiles;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/** Selects for every row of a table. */
final class BatchCommand implements Command {
  private static final String OTHER_FORMATS = "(?is).*\\.(xls|xlsm|ods|pdf|json|html?)";
  private static final Option PARTS = Option.of("parts", "OUT");
  private static final Option FORMAT =
      new Option("format", "csv|jsonl|xlsx", "cli.option.table-format", false);
  private static final Option MAP = Option.repeatable("map", "COLUMN=FIELD");
  private static final Option REPORTS = Option.of("reports", "DIR");
  private static final Option TEMPLATE = Option.of("template", "OUT");

  @Override
  public String name() {
    return "batch";
  }

  @Override
  public String synopsis() {
    return "FILE [-o OUT] [--parts OUT] [FIELDS]";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.OUTPUT,
        PARTS,
        FORMAT,
        MAP,
        Option.SHEET,
        REPORTS,
        Option.PAPER,
        TEMPLATE,
        Option.FAMILY,
        Option.RANK,
        Option.UNITS,
        Option.CATALOG);
  }

  @Override
  public boolean takes(Field<?> field) {
    return true;
  }

  @Override
  public int mostWords() {
    return 1;
  }

  @Override
  public List<String> examples() {
    return List.of(
        "axes.xlsx -o result.xlsx --parts order.csv",
        "axes.csv --map \"My column=peakTorque\" --load-type uniform",
        "--template axes.xlsx");
  }

  @Override
  public int run(Invocation in) throws IOException {
    Arguments arguments = in.arguments();
    if (arguments.has(TEMPLATE)) {
      return template(in, arguments.get(TEMPLATE).orElseThrow());
    }
    String input = arguments.firstWord("FILE");
    TableFormat format = format(arguments, arguments.get(Option.OUTPUT).orElse("-"));
    arguments
        .get(PARTS)
        .filter(name -> name.matches(OTHER_FORMATS))
        .ifPresent(name -> arguments.refuse(Finding.of(name, "cli.table-name")));
    Ranking ranking = in.ranking();
    Paper paper = arguments.choice(Option.PAPER, Paper.A4);
    if (format == TableFormat.XLSX
        && !arguments.has(Option.OUTPUT)
        && in.console().outIsTerminal()) {
      arguments.refuse(Finding.of(FORMAT.key(), "cli.binary-to-terminal"));
    }
    Draft defaults = in.withFlags(in.emptyDraft());
    InvalidInputException.throwIfAny(defaults.faultsSoFar());
    OutputFiles.checked(
        Stream.concat(
                Stream.of(arguments.get(Option.OUTPUT).orElse("-")), arguments.all(PARTS).stream())
            .toList(),
        List.of(input));
    Selector selector = in.torsio().selector(in.familyCodes(), ranking);
    Batch.Options options =
        new Batch.Options(
            selector,
            defaults,
            arguments.all(MAP),
            arguments.get(Option.SHEET).orElse(null),
            in.dataTexts(),
            arguments.has(PARTS));
    Batch.Tally tally;
    try (Progress progress = new Progress(in, input);
        Batch batch = Batch.open(in.source(input), progress.input(), in.fields(), options)) {
      batch.understanding().forEach(line -> in.messages().note(in.texts().get(line)));
      in.messages().warnings(batch.warnings());
      tally =
          write(
              in,
              batch,
              format,
              sheets(in, selector, paper),
              rows -> progress.show(rows, batch.format() == TableFormat.CSV));
    } catch (IOException | UncheckedIOException e) {
      Throwable cause = e instanceof UncheckedIOException ? e.getCause() : e;
      List<String> lost =
          Stream.of(Option.OUTPUT, PARTS, REPORTS)
              .flatMap(option -> arguments.all(option).stream())
              .filter(name -> !name.equals("-"))
              .toList();
      if (lost.isEmpty() || !Program.isClosedPipe(cause)) {
        throw e;
      }
      in.messages().failure("cli.pipe-closed", lost);
      return ENVIRONMENT_FAILED;
    }
    in.messages().note(in.texts().get(tally.message()));
    return tally.errors() > 0 ? BAD_INPUT : tally.none() > 0 ? NONE_SUITABLE : DONE;
  }

  /** Both files are started before the first row and put in place after the last. */
  private static Batch.Tally write(
      Invocation in, Batch batch, TableFormat format, Batch.Sheets sheets, LongConsumer progress)
      throws IOException {
    String name = in.arguments().get(Option.OUTPUT).orElse("-");
    String partsName = in.arguments().get(PARTS).orElse("-");
    try (WholeFile file = name.equals("-") ? null : WholeFile.create(InputFiles.path(name));
        WholeFile parts =
            partsName.equals("-") ? null : WholeFile.create(InputFiles.path(partsName))) {
      OutputStream out =
          file == null ? new BufferedOutputStream(in.console().out(), 1 << 16) : file.stream();
      Batch.Tally tally =
          batch.run(
              out,
              format,
              file == null ? Dialect.PLAIN : dialect(name, batch.dialect()),
              sheets,
              progress);
      out.flush();
      if (parts != null) {
        batch.writeParts(
            parts.stream(),
            TableFormat.ofFile(partsName).orElse(TableFormat.CSV),
            dialect(partsName, batch.dialect()));
        parts.commit();
      } else if (in.arguments().has(PARTS)) {
        batch.writeParts(in.console().out(), TableFormat.CSV, Dialect.PLAIN);
      }
      if (file != null) {
        file.commit();
      }
      return tally;
    }
  }

  private static Batch.Sheets sheets(Invocation in, Selector selector, Paper paper)
      throws IOException {
    if (!in.arguments().has(REPORTS)) {
      return Batch.Sheets.NONE;
    }
    Path folder = InputFiles.path(in.arguments().get(REPORTS).orElseThrow());
    if (Files.isRegularFile(folder)) {
      throw InvalidInputException.of(REPORTS.key(), "cli.not-a-folder", folder.toString());
    }
    CalculationSheet.Style style =
        new CalculationSheet.Style(in.texts(), paper, LocalDate.now(ZoneId.systemDefault()));
    return new SheetFolder(
        Files.isDirectory(folder) ? folder : Files.createDirectories(folder),
        selector,
        new Choice("", in.familyCodes(), in.ranking()),
        in.fields(),
        style,
        in.messages()::warning);
  }

  /** A template never replaces a file, which may be one that somebody has filled in. */
  private static int template(Invocation in, String name) throws IOException {
    TableFormat format = format(in.arguments(), name);
    in.arguments()
        .words()
        .forEach(word -> in.arguments().refuse(Finding.of(word, "cli.unexpected")));
    in.refuseFaults();
    if (name.equals("-")) {
      BatchTemplate.write(in.console().out(), format, Dialect.PLAIN, in.fields(), in.dataTexts());
      return DONE;
    }
    Path path = InputFiles.path(name);
    if (Files.isRegularFile(path) && Files.size(path) > 0) {
      throw InvalidInputException.of(name, "cli.exists");
    }
    try (WholeFile file = WholeFile.create(path)) {
      BatchTemplate.write(
          file.stream(),
          format,
          dialect(name, Dialect.forExcel(in.dataTexts().language())),
          in.fields(),
          in.dataTexts());
      file.commit();
    }
    return DONE;
  }

  private static TableFormat format(Arguments arguments, String output) {
    if (output.matches(OTHER_FORMATS) && !arguments.has(FORMAT)) {
      arguments.refuse(Finding.of(output, "cli.table-name"));
    }
    return arguments.choice(FORMAT, TableFormat.ofFile(output).orElse(TableFormat.CSV));
  }

  private static Dialect dialect(String name, Dialect usual) {
    return name.matches("(?is).*\\.tsv")
        ? new Dialect('\t', usual.decimalMark(), usual.forExcel())
        : usual;
  }
}
