package io.torsio.documents.machine;

import io.torsio.documents.batch.AxisView;
import io.torsio.documents.batch.BatchListener;
import io.torsio.documents.batch.Batches;
import io.torsio.documents.batch.OrderView;
import io.torsio.documents.batch.TableOutput;
import io.torsio.documents.batch.layout.AxisList;
import io.torsio.documents.batch.layout.OutlineView;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows one run over a machine. Not thread-safe. */
final class MachineRun implements BatchListener {
  private final Consumer<AxisView> axes;
  final List<Finding> warnings = new ArrayList<>();
  List<Finding> faults = List.of();
  OutlineView outline = new OutlineView(List.of(), "", '\0', List.of());
  OrderView order = new OrderView(List.of(), List.of());

  /** Null unless the list could be read. */
  @Nullable AxisList list;

  private MachineRun(Consumer<AxisView> axes) {
    this.axes = axes;
  }

  /** Each axis is handed on, in their order. */
  static MachineRun of(Machine machine, Batches batches, Texts texts, Consumer<AxisView> axes)
      throws IOException {
    MachineRun run = new MachineRun(axes);
    TableOutput nowhere = TableOutput.plain(OutputStream.nullOutputStream(), null);
    try {
      run.order = batches.run(machine.request(texts, nowhere, nowhere), run).order();
    } catch (InvalidInputException e) {
      run.faults = e.faults();

      run.list = null;
    }
    return run;
  }

  /**
   * Whether the file was refused, and has no value or other sheet that a setting could bring out.
   */
  boolean foundNothing() {
    return !faults.isEmpty()
        && outline.sheets().size() < 2
        && outline.columns().stream().allMatch(column -> column.sample().isEmpty());
  }

  @Override
  public void outlined(OutlineView read) {
    outline = read;
  }

  @Override
  public void opened(AxisList opened) {
    list = opened;
  }

  @Override
  public void warn(Finding warning) {
    warnings.add(warning);
  }

  @Override
  public void finished(AxisView axis) {
    axes.accept(axis);
  }
}
