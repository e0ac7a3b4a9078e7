package io.torsio.documents.machine;

import io.torsio.documents.batch.BatchListener;
import io.torsio.documents.batch.BatchRequest;
import io.torsio.documents.batch.BatchView;
import io.torsio.documents.batch.Batches;
import io.torsio.documents.batch.TableOutput;
import io.torsio.documents.table.TableFormat;
import io.torsio.documents.table.TableWriter;
import io.torsio.documents.table.writing.TableWriters;
import io.torsio.files.InputFile;
import io.torsio.i18n.Texts;
import io.torsio.i18n.UnitSystem;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.selection.axis.Fields;
import io.torsio.services.Orders;
import io.torsio.services.calculation.AxisLinks;
import io.torsio.services.calculation.AxisReader;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.calculation.Calculator;
import io.torsio.services.input.Draft;
import io.torsio.services.input.InputFields;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.usecase.Forms;
import io.torsio.services.view.FieldView;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows and changes the machine that a browser keeps, and writes its files. Thread-safe. */
public final class Machines {
  private final Batches batches;
  private final Dossiers dossiers;
  private final Forms forms;
  private final AxisReader reader;
  private final Calculator calculator;
  private final AxisLinks links;
  private final InputFields fields;

  /** What can be had of a machine. */
  public enum Download {
    RESULT,
    PARTS,
    DOSSIER
  }

  /** A file that was written. */
  public record Written(String extension, String mediaType) {}

  @Inject
  Machines(
      Batches batches,
      Dossiers dossiers,
      Forms forms,
      AxisReader reader,
      Calculator calculator,
      AxisLinks links,
      InputFields fields) {
    this.batches = batches;
    this.dossiers = dossiers;
    this.forms = forms;
    this.reader = reader;
    this.calculator = calculator;
    this.links = links;
    this.fields = fields;
  }

  /** Whether a file is a dossier, or has a column that only a list of axes would have. */
  public boolean isList(InputFile file) throws IOException {
    return file.name().matches(Dossiers.NAME) || batches.isList(file);
  }

  /**
   * Makes the change that the form asks for. A change that cannot be made leaves the machine as it
   * was, and its faults are shown.
   */
  public MachineView edit(MachineRequest request) throws IOException {
    String kept = request.get(request.action().equals("undo") ? "before" : "machine");
    if (request.action().equals("clear")) {
      return MachineView.none(kept, List.of(request.texts().get("page.cleared")), List.of());
    }
    try {
      return changed(kept, request);
    } catch (InvalidInputException refused) {
      try {
        Machine unchanged = Machine.unpack(kept);
        return view(
            unchanged, request, "", new AxisActions(unchanged, request), refused.faults(), null);
      } catch (InvalidInputException noMachine) {
        return MachineView.none("", List.of(), refused.faults());
      }
    }
  }

  /**
   * Writes a file of the machine as it was shown. The stream is left open.
   *
   * @throws InvalidInputException if the machine's list cannot be used
   */
  public Written write(Download what, MachineRequest request, OutputStream out) throws IOException {
    Machine machine = Machine.unpack(request.get("machine"));
    TableOutput nowhere = TableOutput.likeInput(OutputStream.nullOutputStream());
    BatchRequest batch =
        machine.request(
            request.texts(),
            what == Download.RESULT ? TableOutput.likeInput(out) : nowhere,
            what == Download.PARTS ? TableOutput.likeInput(out) : nowhere);
    if (what == Download.DOSSIER) {
      dossiers.write(
          batch,
          request.texts().units() == UnitSystem.IMPERIAL ? "letter" : null,
          request.texts(),
          out,
          BatchListener.NONE,
          machine
              .settings(MachineRun.of(machine, batches, request.texts(), axis -> {}).outline)
              .packed());
      return new Written("zip", Dossiers.MEDIA_TYPE);
    }
    BatchView done = batches.run(batch, BatchListener.NONE);
    return new Written(done.format(), done.mediaType());
  }

  private MachineView changed(String kept, MachineRequest request) throws IOException {
    InputFile file = request.file();
    if (file == null && kept.isEmpty() && request.axis() == null) {
      throw InvalidInputException.of("file", "http.no-file");
    }
    Machine machine = file != null || kept.isEmpty() ? start(request) : Machine.unpack(kept);
    boolean takesForm =
        file == null && request.form().containsKey("settings") && !request.action().equals("undo");
    boolean loses =
        takesForm && new MachineSettings(machine, forms, fields, request.texts()).take(request);
    AxisActions actions =
        new AxisActions(machine, takesForm && !loses ? request : request.withoutInputs());
    if (loses || (file != null && !kept.isEmpty())) {
      actions.notices.add(request.texts().get(loses ? "page.edits-dropped" : "page.replaced"));
    }
    AxisRequest axis = request.axis();
    Calculation saved =
        axis == null ? null : calculator.compare(reader.read(axis, request.shortlist()));
    actions.carryOut(saved == null ? List.of() : draftsOf(saved), batches, links);
    return view(
        machine,
        request,
        loses || file != null || request.action().matches("remove|save") ? kept : "",
        actions,
        List.of(),
        saved);
  }

  /** A coupling that the user has taken on the selection page is the axis's chosen one. */
  private List<Draft> draftsOf(Calculation saved) {
    List<Draft> cases = saved.input().drafts();
    for (int at = 0; at < cases.size(); at++) {
      if (!saved.input().shortlist().code().isBlank() && fields.all().contains(Fields.FITTED)) {
        cases.get(at).put(Fields.FITTED, Orders.line(saved.subject()));
      }
      if (saved.subject().hasCases()) {
        cases.get(at).put(Fields.CASE, saved.subject().cases().get(at).caseName());
      }
    }
    return cases;
  }

  /** With no file, it is an empty workbook. */
  private Machine start(MachineRequest request) throws IOException {
    Machine machine = new Machine();
    machine.numbers = request.numbers();
    machine.choose(request.shortlist());
    InputFile file = request.file();
    if (file == null) {
      ByteArrayOutputStream empty = new ByteArrayOutputStream();
      List<String> header =
          List.of(
              FieldView.label(Fields.ID, request.texts()),
              FieldView.label(Fields.PEAK_TORQUE, request.texts()) + " [Nm]");
      try (TableWriter writer =
          TableWriters.start(TableFormat.XLSX, TableWriter.Dialect.PLAIN, empty, header)) {
        writer.finish();
      }
      machine.file = empty.toByteArray();
      return machine;
    }
    if (file.name().matches(Dossiers.NAME)) {
      return inDossier(file, machine);
    }
    machine.fileName = file.name();
    machine.file = Machine.contentOf(file);
    machine.sheet = request.get("sheet");
    machine.encoding = request.get("encoding");
    machine.map = request.get("map").lines().filter(line -> !line.isBlank()).toList();
    return machine;
  }

  /** A dossier from the command line has no settings, and takes those of the fresh machine. */
  private static Machine inDossier(InputFile dossier, Machine fresh) throws IOException {
    Machine machine =
        Dossiers.with(Dossiers.SETTINGS, dossier, Machine::contentOf)
            .map(packed -> Machine.unpack(new String(packed, StandardCharsets.US_ASCII)))
            .orElse(fresh);
    machine.fileName = dossier.name();
    machine.file =
        Dossiers.with(Dossiers.RESULT, dossier, Machine::contentOf)
            .orElseThrow(() -> InvalidInputException.of(dossier.name(), "case.damaged-dossier"));
    return machine;
  }

  private MachineView view(
      Machine machine,
      MachineRequest request,
      String before,
      AxisActions actions,
      List<Finding> refused,
      @Nullable Calculation saved)
      throws IOException {
    Texts texts = request.texts();
    AxisLines axes = new AxisLines(machine, request, actions.changed, links, fields);
    MachineRun run = MachineRun.of(machine, batches, texts, axes::see);
    if (request.file() != null && !before.isEmpty() && run.foundNothing()) {
      throw new InvalidInputException(run.faults);
    }
    List<MachineView.Line> lines = run.list == null ? List.of() : axes.lines();
    if (saved != null
        && saved.answer().isSuitable()
        && lines.stream()
            .anyMatch(
                line ->
                    line.changed()
                        && !(line.status().equals("ok")
                            && line.code().equals(Orders.line(saved.subject()))))) {
      actions.notices.add(texts.get("page.saved-otherwise", Orders.line(saved.subject())));
    }
    return new MachineView(
        machine.packed(),
        before,
        Texts.printable(machine.fileName),
        actions.notices,
        Stream.concat(refused.stream(), run.faults.stream()).toList(),
        run.warnings,
        new MachineSettings(machine, forms, fields, texts).view(run.outline),
        lines,
        run.list == null ? Map.of() : axes.counts,
        axes.filter,
        axes.page(),
        axes.pages(),
        run.order);
  }
}
