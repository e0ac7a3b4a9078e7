package io.torsio.documents.machine;

import com.google.common.collect.Comparators;
import io.torsio.documents.batch.AxisView;
import io.torsio.documents.batch.BatchListener;
import io.torsio.documents.batch.BatchRequest;
import io.torsio.documents.batch.Batches;
import io.torsio.documents.batch.RowView;
import io.torsio.documents.batch.TableOutput;
import io.torsio.files.InputFile;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.selection.Verdict;
import io.torsio.selection.axis.Fields;
import io.torsio.services.Orders;
import io.torsio.services.calculation.AxisInput;
import io.torsio.services.calculation.AxisReader;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.calculation.Calculator;
import io.torsio.services.calculation.Revision;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Ids;
import io.torsio.services.spi.KeptResult;
import io.torsio.services.view.selection.PreviousView;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks saved sheets, results and dossiers against the catalogues at hand. Thread-safe. */
public final class Rechecks {
  private static final Pattern SHEET = Pattern.compile("(?is).*\\.(pdf|html?)");
  private static final Pattern DOSSIER = Pattern.compile(Dossiers.NAME);
  private static final Pattern TABLE =
      Pattern.compile("(?is).*\\.(csv|tsv|xlsx|xlsm|ods|jsonl|ndjson)");
  private static final int MOST_CHANGES = 100;

  private final AxisReader reader;
  private final Calculator calculator;
  private final Batches batches;

  /** Is told of each file as soon as it is done. */
  public interface Listener {
    void checked(RecheckView file) throws IOException;

    /** A file in a folder that could have been a sheet or a result, but is none. */
    void passedOver(String file);
  }

  @Inject
  Rechecks(AxisReader reader, Calculator calculator, Batches batches) {
    this.reader = reader;
    this.calculator = calculator;
    this.batches = batches;
  }

  /**
   * A file that cannot be read is reported in its place, and the others go on.
   *
   * @throws InvalidInputException for a fault of the request, or if there is nothing to check
   */
  public void run(RecheckRequest request, Listener listener) throws IOException {
    InvalidInputException.throwIfAny(reader.read(request.values(), request.shortlist()).faults());
    boolean any = false;
    for (String name : request.paths()) {
      Path path = InputFile.path(name);
      boolean folder = Files.isDirectory(path);
      for (String file : folder ? filesIn(path) : List.of(name)) {
        RecheckView view = check(file, folder, request);
        any |= view != null;
        if (view == null) {
          listener.passedOver(file);
        } else {
          listener.checked(view);
        }
      }
    }
    if (!any) {
      throw InvalidInputException.of(String.join(", ", request.paths()), "case.nothing-to-recheck");
    }
  }

  private static List<String> filesIn(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder.resolve("."))) {
      return all.filter(Files::isRegularFile)
          .map(file -> file.normalize().toString())
          .filter(
              name ->
                  Stream.of(SHEET, DOSSIER, TABLE).anyMatch(kind -> kind.matcher(name).matches()))
          .sorted()
          .toList();
    }
  }

  /** Null for a file in a folder that is none of Torsio's. */
  private @Nullable RecheckView check(String name, boolean inFolder, RecheckRequest request)
      throws IOException {
    InputFile file = InputFile.named(name);
    try {
      RecheckView view =
          SHEET.matcher(name).matches()
              ? sheet(file, request)
              : DOSSIER.matcher(name).matches()
                  ? Dossiers.with(Dossiers.RESULT, file, inner -> result(inner, request))
                      .orElse(null)
                  : result(file, request);
      return view != null || inFolder
          ? view
          : failed(name, List.of(Finding.of(name, "case.nothing-to-recheck")), request.texts());
    } catch (InvalidInputException e) {
      boolean foreign =
          inFolder
              && SHEET.matcher(name).matches()
              && e.kind() == InvalidInputException.Kind.UNREADABLE;
      return foreign ? null : failed(name, e.faults(), request.texts());
    }
  }

  private RecheckView sheet(InputFile file, RecheckRequest request) throws IOException {
    AxisRequest values = request.values();
    Texts texts = request.texts();
    AxisInput input =
        reader.read(
            new AxisRequest(values.numbers(), values.fields(), List.of(), file, null, null),
            request.shortlist());
    Calculation now;
    try {
      now = calculator.compare(input);
    } catch (InvalidInputException e) {
      // A sheet that names its coupling cannot be calculated without it.
      KeptResult earlier = input.earlier();
      if (earlier == null || earlier.verdict() != Verdict.SUITABLE || !calculator.isGone(earlier)) {
        throw e;
      }
      return view(
          file,
          RecheckView.Status.UNSUITABLE,
          texts.get("case.earlier-gone", earlier.code()),
          List.of());
    }
    Message today =
        Message.of(
            "case.today",
            Orders.code(now.subject()),
            Message.of("result." + Ids.of(now.subject().verdict())));
    Revision revision = now.revision();
    if (revision == null) {
      return view(
          file, RecheckView.Status.UNKNOWN, texts.get("case.kept-no-result", today), List.of());
    }
    String rules =
        now.input().remarks().stream()
            .filter(remark -> remark.field().equals(AxisReader.RULES))
            .map(remark -> " " + texts.get(remark.message()))
            .collect(Collectors.joining());
    PreviousView previous = PreviousView.of(revision, texts);
    if (previous == null) {
      String figures =
          revision.changedFigures().map(changed -> " " + texts.get(changed)).orElse("");
      return view(
          file,
          RecheckView.Status.UNCHANGED,
          texts.get("case.unchanged", today) + figures + rules,
          List.of());
    }
    return view(
        file,
        previous.lost() ? RecheckView.Status.UNSUITABLE : RecheckView.Status.CHANGED,
        previous.message() + rules,
        List.of(
            new RecheckView.Change(
                now.subject().application().get(Fields.ID).orElse(null), previous)));
  }

  private @Nullable RecheckView result(InputFile file, RecheckRequest request) throws IOException {
    if (!Batches.isResult(file)) {
      return null;
    }
    Texts texts = request.texts();
    Axes axes = new Axes();
    batches.run(
        new BatchRequest(
            file,
            null,
            request.map(),
            request.values(),
            request.shortlist(),
            texts,
            TableOutput.plain(OutputStream.nullOutputStream(), null),
            null),
        axes);
    StringJoiner message =
        new StringJoiner(" ").add(texts.get("case.axes-changed", axes.all, axes.changed));
    axes.changes.forEach(
        change ->
            message.add(
                texts.get(
                    "batch.axis-changed",
                    String.valueOf(change.id()),
                    change.previous().revision())));
    if (!axes.faulty.isEmpty()) {
      message.add(texts.get("case.axes-faulty", axes.faulty));
    }
    return view(file, axes.status, message.toString(), axes.changes);
  }

  private static RecheckView failed(String name, List<Finding> faults, Texts texts) {
    String message =
        faults.stream()
            .map(
                fault ->
                    (fault.field().equals(name)
                            ? ""
                            : Texts.printable(fault.field().replace(name + ": ", "")) + ": ")
                        + texts.get(fault.message()))
            .collect(Collectors.joining(" "));
    return new RecheckView(name, Ids.of(RecheckView.Status.ERROR), message, List.of());
  }

  private static RecheckView view(
      InputFile file, RecheckView.Status status, String message, List<RecheckView.Change> changes) {
    return new RecheckView(file.name(), Ids.of(status), message, changes);
  }

  /** Sums up a result's axes. Those that have lost their coupling are named first. */
  private static final class Axes implements BatchListener {
    private final List<RecheckView.Change> changes = new ArrayList<>();
    private final List<String> faulty = new ArrayList<>();
    private RecheckView.Status status = RecheckView.Status.UNCHANGED;
    private long all;
    private long changed;
    private int lost;

    @Override
    public void finished(AxisView axis) {
      all++;
      PreviousView previous = axis.previous();
      if (previous != null) {
        changed++;
        status =
            Comparators.max(
                status,
                previous.lost() ? RecheckView.Status.UNSUITABLE : RecheckView.Status.CHANGED);
        changes.add(
            previous.lost() && lost < MOST_CHANGES ? lost++ : changes.size(),
            new RecheckView.Change(axis.name(), previous));
        changes.subList(Math.min(changes.size(), MOST_CHANGES), changes.size()).clear();
      } else if (axis.governing().status() == RowView.Status.ERROR
          && faulty.size() < MOST_CHANGES) {
        status = Comparators.max(status, RecheckView.Status.ERROR);
        faulty.add(axis.name());
      }
    }
  }
}
