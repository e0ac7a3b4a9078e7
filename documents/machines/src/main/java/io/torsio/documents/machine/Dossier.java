package io.torsio.documents.machine;

import com.google.common.base.Ascii;
import io.torsio.documents.batch.AxisView;
import io.torsio.documents.batch.BatchListener;
import io.torsio.documents.batch.OrderView;
import io.torsio.documents.batch.OrderedWork;
import io.torsio.documents.batch.RowView;
import io.torsio.documents.drawing.Drawings;
import io.torsio.documents.sheet.Binder;
import io.torsio.documents.sheet.Overview;
import io.torsio.files.ScratchFile;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.view.catalog.Outline;
import io.torsio.services.view.check.CandidateWords;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** One machine's zip file while it is written. Not thread-safe. */
final class Dossier {
  private static final int LONGEST_MESSAGE = 700;

  private final Binder binder;
  private final Texts texts;
  private final ZipOutputStream zip;
  private final BatchListener listener;
  private final List<Overview.Axis> lines = new ArrayList<>();
  private final Set<String> projects = new LinkedHashSet<>();

  /**
   * What is made of one axis. An axis with an error has no pages, and only a suitable coupling is
   * drawn.
   */
  private record Made(
      AxisView axis,
      String fileName,
      Binder.@Nullable Pages pages,
      @Nullable String step,
      String project) {}

  Dossier(Binder binder, OutputStream out, BatchListener listener) {
    this.binder = binder;
    this.listener = listener;
    texts = binder.texts();
    zip = new ZipOutputStream(out);
    // PDFs and workbooks are packed already.
    zip.setLevel(Deflater.BEST_SPEED);
  }

  void add(String name, Path file) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    Files.copy(file, zip);
  }

  void add(String name, byte[] content) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(content);
  }

  /** Adds each axis's card and drawing, and then the PDF of them all. */
  void finish(List<AxisView> axes, OrderView order) throws IOException {
    try (OrderedWork<Made> work =
        new OrderedWork<>(
            made -> {
              add(made);
              listener.bound(lines.size(), axes.size());
            })) {
      for (AxisView axis : axes) {
        work.submit(() -> make(axis));
      }
      work.finish();
    }
    projects.remove("");
    Overview overview =
        new Overview(
            Texts.printable(String.join(", ", projects)),
            lines,
            order.lines().stream()
                .map(
                    line ->
                        new Overview.Part(
                            line.code(), line.quantity(), line.description(), line.axes()))
                .toList(),
            order.leftOut().stream().map(left -> left.sentence(texts)).toList());
    try (ScratchFile pdf = ScratchFile.create()) {
      try (OutputStream out = new BufferedOutputStream(pdf.output())) {
        binder
            .write(overview, out)
            .forEach(defect -> listener.warn(new Finding("dossier", defect.message())));
      }
      add("machine.pdf", pdf.path());
    }
    zip.finish();
    zip.flush();
  }

  private Made make(AxisView axis) throws IOException {
    Calculation calculation = axis.calculation() == null ? null : axis.calculation().get();
    if (calculation == null) {
      return new Made(axis, "", null, null, "");
    }
    Application values = calculation.subject().application();
    String name = Binder.fileName(axis.row(), values.get(Fields.ID).orElse(""));
    Outline outline = new CandidateWords(calculation.subject(), texts).outline();
    String step =
        calculation.answer().isSuitable()
            ? Drawings.step(outline, name + ".step", texts).orElse(null)
            : null;
    return new Made(
        axis, name, binder.set(calculation), step, values.get(Fields.PROJECT).orElse(""));
  }

  private void add(Made made) throws IOException {
    Binder.Pages pages = made.pages;
    if (pages != null) {
      binder.add(made.axis.name(), pages);
      pages
          .defects()
          .forEach(defect -> listener.warn(new Finding(made.fileName, defect.message())));
    }
    if (pages != null && pages.card() != null) {
      add("cards/" + made.fileName + ".pdf", pages.card());
    }
    if (made.step != null) {
      add("step/" + made.fileName + ".step", made.step.getBytes(StandardCharsets.UTF_8));
    }
    projects.add(made.project);
    lines.add(line(made));
  }

  private Overview.Axis line(Made made) {
    RowView row = made.axis.governing();
    String utilisation =
        row.utilisation() == null ? "" : " " + texts.notation().percent(row.utilisation());
    boolean undrawn = row.status() == RowView.Status.OK && made.step == null;
    return new Overview.Axis(
        Texts.printable(made.axis.name()),
        made.axis.cases().stream().map(name -> Ascii.truncate(name, 30, "…")).toList(),
        made.axis.quantity(),
        row.ending(),
        row.orderCode().isEmpty() ? row.coupling() : row.orderCode(),
        row.governingCheck().isEmpty()
            ? ""
            : texts.get("check." + row.governingCheck()) + utilisation,
        Ascii.truncate(row.message(), LONGEST_MESSAGE, "…")
            + (undrawn ? " " + texts.get("sheet.no-step") : ""));
  }
}
