package io.torsio.services.usecase;

import com.google.inject.Provider;
import io.torsio.catalog.Catalog;
import io.torsio.codes.OrderCode;
import io.torsio.message.Finding;
import io.torsio.quantity.Length;
import io.torsio.quantity.Torque;
import io.torsio.selection.Substitute;
import io.torsio.services.Torsio;
import io.torsio.services.calculation.AxisReader;
import io.torsio.services.calculation.Calculator;
import io.torsio.services.request.EquivalentRequest;
import io.torsio.services.request.Shortlist;
import io.torsio.services.view.catalog.EquivalentsView;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds a second source for a coupling. Thread-safe. */
public final class Equivalents {
  private final AxisReader reader;
  private final Calculator calculator;
  private final Provider<Torsio> torsio;

  @Inject
  Equivalents(AxisReader reader, Calculator calculator, Provider<Torsio> torsio) {
    this.calculator = calculator;
    this.reader = reader;
    this.torsio = torsio;
  }

  /** Only makers and families that the request itself names narrow the search. */
  public EquivalentsView find(EquivalentRequest request) throws IOException {
    Shortlist shortlist = request.shortlist();
    Calculator.Named named = calculator.named(reader.read(request.shafts(), shortlist));
    OrderCode code = named.code();
    Length motor = named.motorShaft().orElse(null);
    Length load = named.loadShaft().orElse(null);
    OrderCode bored = OrderCode.forShafts(code.coupling(), motor, load);
    List<String> families = torsio.get().familiesOf(shortlist.families(), shortlist.makers());
    Catalog all = torsio.get().wholeCatalog();
    List<Length> bores = Stream.of(motor, load).filter(Objects::nonNull).toList();
    Torque torque = Substitute.torqueOf(code.coupling(), bores);
    List<Finding> warnings = new ArrayList<>();
    if (bores.size() < 2) {
      warnings.add(Finding.of("code", "equivalent.no-bores"));
    }
    if (!Substitute.hasHubTorques(code.coupling().size(), bores)) {
      warnings.add(Finding.of("code", "equivalent.no-hub-torque", torque));
    }
    List<Substitute> found =
        Substitute.find(
            code.coupling(), bores, (families.isEmpty() ? all : all.only(families)).couplings());
    return EquivalentsView.of(named, bored, torque, found, warnings, request.texts());
  }
}
