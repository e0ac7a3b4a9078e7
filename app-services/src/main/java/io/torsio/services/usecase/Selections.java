package io.torsio.services.usecase;

import io.torsio.message.Finding;
import io.torsio.services.calculation.AxisInput;
import io.torsio.services.calculation.AxisReader;
import io.torsio.services.input.InputFields;
import io.torsio.services.request.CheckRequest;
import io.torsio.services.request.Detail;
import io.torsio.services.request.LoadRequest;
import io.torsio.services.request.SelectRequest;
import io.torsio.services.request.Shortlist;
import io.torsio.services.view.LoadView;
import io.torsio.services.view.SelectionView;
import jakarta.inject.Inject;
import java.io.IOException;

/** Selects, checks and works out loads. Bad input is refused with every fault. Thread-safe. */
public final class Selections {
  private final AxisReader reader;
  private final InputFields fields;

  @Inject
  Selections(AxisReader reader, InputFields fields) {
    this.reader = reader;
    this.fields = fields;
  }

  public SelectionView select(SelectRequest request) throws IOException {
    AxisInput input = reader.read(request.axis(), request.shortlist());
    if (!input.choice().code().isBlank()) {
      input.remarks().add(Finding.of("input", "sheet.about-one", input.choice().code()));
    }
    return SelectionView.of(input.select(), fields, request.texts(), request.detail());
  }

  public SelectionView check(CheckRequest request) throws IOException {
    return SelectionView.of(
        reader.read(request.axis(), Shortlist.ALL.about(request.code())).check(),
        fields,
        request.texts(),
        Detail.FULL);
  }

  public LoadView load(LoadRequest request) throws IOException {
    AxisInput input = reader.read(request.axis(), Shortlist.ALL);
    return LoadView.of(input.load(), input, request.texts());
  }
}
