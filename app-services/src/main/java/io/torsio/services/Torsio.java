package io.torsio.services;

import com.google.common.base.Suppliers;
import io.torsio.catalog.Catalog;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.codes.OrderCode;
import io.torsio.codes.OrderCodes;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Length;
import io.torsio.selection.Assessment;
import io.torsio.selection.Ranking;
import io.torsio.selection.Selection;
import io.torsio.selection.Selector;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Axis;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Fitted;
import io.torsio.services.input.Draft;
import io.torsio.services.input.InputFields;
import io.torsio.services.spi.Choice;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What Torsio does, for any adapter. Bad input is refused with an {@link InvalidInputException}
 * that has every fault. Immutable and thread-safe.
 */
public final class Torsio {

  private static final Supplier<String> VERSION = Suppliers.memoize(Torsio::readVersion);

  private final Catalog catalog;
  private final Selector selector;
  private final OrderCodes codes;
  private final Supplier<Torsio> all;
  private final Supplier<Torsio> whole;
  private final InputFields fields;

  /**
   * {@code all} supplies the instance with every family on first use, and is null if this is that
   * instance. Unless {@code offersAll} is set, it serves only to read and judge codes.
   */
  Torsio(
      Catalog catalog,
      Selector selector,
      OrderCodes codes,
      InputFields fields,
      @Nullable Supplier<Torsio> all,
      boolean offersAll) {
    this.catalog = catalog;
    this.selector = selector;
    this.codes = codes;
    this.fields = fields;
    this.all = all == null ? () -> this : Suppliers.memoize(all::get);
    whole = offersAll ? this.all : () -> this;
  }

  public static String version() {
    return VERSION.get();
  }

  private static String readVersion() {
    try (InputStream in = Objects.requireNonNull(Torsio.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The families that take part in a selection unless others are named. */
  public Catalog catalog() {
    return catalog;
  }

  /** Returns the usual and the optional families, as far as the profile allows their makers. */
  public Catalog wholeCatalog() {
    return whole.get().catalog();
  }

  public InputFields fields() {
    return fields;
  }

  /** Returns the family with that code in upper or lower case, and refuses an unknown code. */
  public Family family(String code) {
    return having(List.of(code)).catalog.only(List.of(code)).families().get(0);
  }

  /**
   * Finds a size by its name, with or without leading zeros. If the size has variants and the name
   * picks none, it returns the first.
   */
  public Coupling coupling(Family family, String size) {
    return couplings(family, size).get(0);
  }

  /** Returns the variant that is named, or every variant if only the size is named. */
  public List<Coupling> couplings(Family family, String size) {
    List<Coupling> found =
        family.couplings().stream()
            .filter(
                each ->
                    List.of(plain(each.size().name()), plain(each.size().label()))
                        .contains(plain(size)))
            .toList();
    if (found.isEmpty()) {
      throw InvalidInputException.of(
          "size",
          "code.no-such-size",
          size,
          family.code(),
          family.couplings().stream().map(each -> each.size().label()).toList());
    }
    return found;
  }

  /**
   * Returns the codes of the families that take part; an empty list means the usual ones. If all
   * named families belong to the named makers, only they take part. Otherwise they are added.
   *
   * @throws InvalidInputException for an unknown maker
   * @since 1.2.0
   */
  public List<String> familiesOf(List<String> families, List<String> makers) {
    if (makers.isEmpty()) {
      return families;
    }
    List<String> theirs =
        Makers.familiesOf(makers, wholeCatalog()).stream().map(Family::code).toList();
    boolean narrowed =
        !families.isEmpty()
            && families.stream()
                .allMatch(code -> theirs.stream().anyMatch(code.strip()::equalsIgnoreCase));
    return narrowed ? families : Stream.concat(theirs.stream(), families.stream()).toList();
  }

  /** Applies {@link #familiesOf(List, List)} to the families and makers of a choice. */
  public List<String> familiesOf(Choice choice) {
    return familiesOf(choice.families(), choice.makers());
  }

  /** The best suitable coupling of all families, for an axis that the usual ones cannot serve. */
  public Optional<Assessment> recommendedOfAll(Application axis, Ranking ranking) {
    return recommendedOfAll(Axis.of(axis), ranking);
  }

  /**
   * Finds the best coupling of all families that suits every case of the axis.
   *
   * @since 1.2.0
   */
  public Optional<Assessment> recommendedOfAll(Axis axis, Ranking ranking) {
    return whole.get().selector(List.of(), ranking).recommended(axis);
  }

  /**
   * Returns a selector for the families with these codes, ranked in the given order.
   *
   * @param families codes; none for the usual ones
   */
  public Selector selector(List<String> families, Ranking ranking) {
    if (families.isEmpty()) {
      return ranking == Ranking.INERTIA
          ? selector
          : selector.narrowedTo(catalog.couplings(), ranking);
    }
    Torsio source = having(families);
    return source.selector.narrowedTo(source.catalog.only(families).couplings(), ranking);
  }

  /**
   * A selector for one coupling that {@link #decode} has given, whoever makes it.
   *
   * @since 1.2.0
   */
  public Selector selector(Coupling coupling) {
    Torsio source = catalog.couplings().contains(coupling) ? this : all.get();
    return source.selector.narrowedTo(List.of(coupling), Ranking.INERTIA);
  }

  /**
   * Like {@link #coupling(String, Draft)}, for a coupling that is to be checked.
   *
   * @throws InvalidInputException also if the profile leaves its maker out
   * @since 1.2.0
   */
  public OrderCode offered(String code, Draft draft) {
    OrderCode read = coupling(code, draft);
    String family = read.coupling().family().code();
    if (having(List.of(family)).catalog.find(family).isEmpty()) {
      throw InvalidInputException.of("code", "profile.not-offered", read.text());
    }
    return read;
  }

  /** Ranks the couplings of those families, or of the usual ones if none is named. */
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
      chosen = List.of(offered(code, draft).coupling());
    } catch (InvalidInputException e) {
      draft.refuse(e.faults());
    }
    Application application = draft.application();
    return selector(chosen.get(0)).select(application);
  }

  /**
   * Reads the code of a whole coupling, and adds its bores to the draft as shafts. One that
   * contradicts a shaft is a fault of the draft.
   */
  public OrderCode coupling(String code, Draft draft) {
    OrderCode read = decode(code);
    if (!read.isCoupling()) {
      throw InvalidInputException.of(
          "code", "code.not-a-coupling", read.text(), read.coupling().designation());
    }
    draft.about(read.coupling());
    boolean turned =
        !read.namesSides()
            && (fits(draft, Fields.MOTOR_SHAFT, read.loadBore())
                || fits(draft, Fields.LOAD_SHAFT, read.motorBore()));
    shaft(draft, Fields.MOTOR_SHAFT, turned ? read.loadBore() : read.motorBore(), read);
    shaft(draft, Fields.LOAD_SHAFT, turned ? read.motorBore() : read.loadBore(), read);
    return read;
  }

  /** Reads an order code of any family. A refusal names only the makers that are offered. */
  public OrderCode decode(String code) {
    try {
      return codes.read(code);
    } catch (InvalidInputException e) {
      try {
        return all.get().codes.read(code);
      } catch (InvalidInputException ofAll) {
        throw whole.get().equals(this) ? e : ofAll;
      }
    }
  }

  /** This one if it has all those families, else the one with the whole catalogue. */
  private Torsio having(List<String> families) {
    return families.stream().allMatch(code -> catalog().find(code).isPresent())
        ? this
        : whole.get();
  }

  private static boolean fits(Draft draft, Field<Length> field, Optional<Length> bore) {
    return bore.isPresent()
        && draft.value(field).filter(shaft -> Fitted.fits(bore.get(), shaft)).isPresent();
  }

  private static void shaft(
      Draft draft, Field<Length> field, Optional<Length> bore, OrderCode code) {
    if (bore.isPresent() && !draft.has(field)) {
      draft.put(field, bore.get().value());
    } else if (bore.isPresent()) {
      draft
          .value(field)
          .filter(shaft -> !fits(draft, field, bore))
          .ifPresent(
              shaft ->
                  draft.refuse(
                      List.of(
                          Finding.of(
                              field.key(), "code.contradicts", shaft, code.text(), bore.get()))));
    }
  }

  private static String plain(String size) {
    return size.replace(" ", "").replaceFirst("^0+", "").toUpperCase(Locale.ROOT);
  }
}
