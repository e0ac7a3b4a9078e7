package io.torsio.services.usecase;

import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.services.calculation.AxisInput;
import io.torsio.services.calculation.AxisReader;
import io.torsio.services.calculation.Calculator;
import io.torsio.services.input.InputFields;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Detail;
import io.torsio.services.request.SelectRequest;
import io.torsio.services.request.Shortlist;
import io.torsio.services.view.selection.LoadView;
import io.torsio.services.view.selection.SelectionView;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.stream.Stream;

/** Selects, checks and works out loads. Bad input is refused with every fault. Thread-safe. */
public final class Selections {
  private final AxisReader reader;
  private final Calculator calculator;
  private final InputFields fields;

  @Inject
  Selections(AxisReader reader, Calculator calculator, InputFields fields) {
    this.calculator = calculator;
    this.reader = reader;
    this.fields = fields;
  }

  public SelectionView select(SelectRequest request) throws IOException {
    AxisInput input = reader.read(request.axis(), request.shortlist());
    String code = input.shortlist().code();
    if (!code.isBlank()) {
      input =
          input.with(
              input.draft(),
              Stream.concat(
                      input.remarks().stream(),
                      Stream.of(Finding.of("input", "sheet.about-one", code)))
                  .toList());
    }
    return SelectionView.of(calculator.select(input), fields, request.texts(), request.detail());
  }

  public SelectionView check(String code, AxisRequest axis, Texts texts) throws IOException {
    return SelectionView.of(
        calculator.check(reader.read(axis, Shortlist.ALL.about(code))), fields, texts, Detail.FULL);
  }

  public LoadView load(AxisRequest axis, Texts texts) throws IOException {
    AxisInput input = reader.read(axis, Shortlist.ALL);
    return LoadView.of(calculator.load(input), input, texts);
  }
}
