package io.torsio.catalog;

import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The families to choose from. Immutable. */
public final class Catalog {
  private final List<Family> families;
  private final List<Coupling> couplings;

  private Catalog(List<Family> families) {
    this.families = List.copyOf(families);
    List<Coupling> all = new ArrayList<>();
    for (Family family : families) {
      all.addAll(family.couplings());
    }
    couplings = List.copyOf(all);
  }

  /** The families' codes must differ, also when case is ignored. */
  public static Catalog of(List<Family> families) {
    Catalog catalog = new Catalog(families);
    if (catalog.only(catalog.codes()).families.size() != families.size()) {
      throw new IllegalArgumentException("A family code is repeated in " + families);
    }
    return catalog;
  }

  public List<Family> families() {
    return families;
  }

  public List<Coupling> couplings() {
    return couplings;
  }

  /** The family with that code, in any case. */
  public Optional<Family> find(String code) {
    for (Family family : families) {
      if (family.code().equalsIgnoreCase(code.strip())) {
        return Optional.of(family);
      }
    }
    return Optional.empty();
  }

  /**
   * The catalogue narrowed to the families with these codes.
   *
   * @throws InvalidInputException naming each unknown code and the known ones
   */
  public Catalog only(Collection<String> codes) {
    List<Family> chosen = new ArrayList<>();
    List<Finding> faults = new ArrayList<>();
    for (String code : codes) {
      Family family = find(code).orElse(null);
      if (family == null) {
        faults.add(Finding.of("family", "catalog.unknown-family", code, codes()));
      } else if (!chosen.contains(family)) {
        chosen.add(family);
      }
    }
    InvalidInputException.throwIfAny(faults);
    return new Catalog(chosen);
  }

  private List<String> codes() {
    return families.stream().map(Family::code).toList();
  }
}
