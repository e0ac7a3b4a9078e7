package io.torsio.services.usecase;

import com.google.inject.Provider;
import io.torsio.catalog.Catalog;
import io.torsio.codes.OrderCode;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Length;
import io.torsio.selection.Ranking;
import io.torsio.selection.axis.Fields;
import io.torsio.services.Torsio;
import io.torsio.services.calculation.AxisInput;
import io.torsio.services.calculation.AxisReader;
import io.torsio.services.request.EquivalentRequest;
import io.torsio.services.request.Shortlist;
import io.torsio.services.spi.Choice;
import io.torsio.services.view.EquivalentsView;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;

/** Finds a second source for a coupling. Thread-safe. */
public final class Equivalents {
  private final AxisReader reader;
  private final Provider<Torsio> torsio;

  @Inject
  Equivalents(AxisReader reader, Provider<Torsio> torsio) {
    this.reader = reader;
    this.torsio = torsio;
  }

  /** Only makers and families that the request itself names narrow the search. */
  public EquivalentsView find(EquivalentRequest request) throws IOException {
    Shortlist shortlist = request.shortlist();
    AxisInput input = reader.read(request.shafts(), shortlist);
    OrderCode code = torsio.get().coupling(shortlist.code(), input.draft());
    input.refuseFaults();
    Length motor = input.draft().value(Fields.MOTOR_SHAFT).orElse(null);
    Length load = input.draft().value(Fields.LOAD_SHAFT).orElse(null);
    if (OrderCode.of(code.coupling(), motor, load).isEmpty()) {
      throw InvalidInputException.of("code", "equivalent.shafts-do-not-fit", code.text());
    }
    List<String> families =
        torsio
            .get()
            .familiesOf(new Choice("", shortlist.families(), shortlist.makers(), Ranking.INERTIA));
    Catalog all = torsio.get().wholeCatalog();
    return EquivalentsView.of(
        code,
        motor,
        load,
        (families.isEmpty() ? all : all.only(families)).couplings(),
        request.texts());
  }
}
