package io.torsio.services;

import io.torsio.catalog.Catalog;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.codes.OrderCode;
import io.torsio.codes.OrderCodes;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Length;
import io.torsio.selection.Ranking;
import io.torsio.selection.Selection;
import io.torsio.selection.Selector;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.Draft;
import io.torsio.services.input.InputFields;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * What Torsio does, for any adapter. Bad input is refused with an {@link InvalidInputException}
 * that has every fault. Immutable and thread-safe.
 */
public final class Torsio {
  /** Half the last decimal of a bore in a code. */
  private static final double BORE_ROUNDING = 0.0005 + 1e-9;

  private final Catalog catalog;
  private final Selector selector;
  private final InputFields fields;
  private final OrderCodes codes;

  Torsio(Catalog catalog, Selector selector, OrderCodes codes, InputFields fields) {
    this.catalog = catalog;
    this.selector = selector;
    this.codes = codes;
    this.fields = fields;
  }

  /** This release's version. */
  public static String version() {
    try (InputStream in = Objects.requireNonNull(Torsio.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Catalog catalog() {
    return catalog;
  }

  public InputFields fields() {
    return fields;
  }

  /** The family with that code, in any case. */
  public Family family(String code) {
    return catalog.only(List.of(code)).families().get(0);
  }

  /** A family's size, with or without its padding. */
  public Coupling coupling(Family family, String size) {
    for (Coupling coupling : family.couplings()) {
      if (unpadded(coupling.size().name()).equalsIgnoreCase(unpadded(size.strip()))) {
        return coupling;
      }
    }
    throw InvalidInputException.of(
        "size",
        "code.no-such-size",
        size,
        family.code(),
        family.couplings().stream().map(each -> each.size().name()).toList());
  }

  /**
   * A selector for some families, in an order.
   *
   * @param families codes; none for all
   */
  public Selector selector(List<String> families, Ranking ranking) {
    if (families.isEmpty() && ranking == Ranking.INERTIA) {
      return selector;
    }
    return selector.narrowedTo(
        (families.isEmpty() ? catalog : catalog.only(families)).couplings(), ranking);
  }

  /** Ranks the couplings of those families, or of all if none is named. */
  public Selection select(Draft draft, List<String> families, Ranking ranking) {
    Selector chosen = selector;
    try {
      chosen = selector(families, ranking);
    } catch (InvalidInputException e) {
      draft.refuse(e.faults());
    }
    return chosen.select(draft.application());
  }

  /**
   * Checks one coupling. The code's bores stand in for shafts that the draft lacks, and are added
   * to it.
   */
  public Selection check(String code, Draft draft) {
    List<Coupling> chosen = List.of();
    try {
      OrderCode read = decode(code);
      if (!read.isCoupling()) {
        throw InvalidInputException.of(
            "code", "code.not-a-coupling", read.text(), read.coupling().designation());
      }
      shaft(draft, Fields.MOTOR_SHAFT, read.motorBore(), read);
      shaft(draft, Fields.LOAD_SHAFT, read.loadBore(), read);
      chosen = List.of(read.coupling());
    } catch (InvalidInputException e) {
      draft.refuse(e.faults());
    }
    Application application = draft.application();
    return selector.narrowedTo(chosen, Ranking.INERTIA).select(application);
  }

  public OrderCode decode(String code) {
    return codes.read(code);
  }

  private static void shaft(
      Draft draft, Field<Length> field, Optional<Length> bore, OrderCode code) {
    if (bore.isPresent() && !draft.has(field)) {
      draft.put(field, bore.get().value());
    } else if (bore.isPresent()) {
      draft
          .value(field)
          .filter(shaft -> Math.abs(shaft.value() - bore.get().value()) > BORE_ROUNDING)
          .ifPresent(
              shaft ->
                  draft.refuse(
                      List.of(
                          Finding.of(
                              field.key(), "code.contradicts", shaft, code.text(), bore.get()))));
    }
  }

  private static String unpadded(String size) {
    return size.replaceFirst("^0+", "");
  }
}
