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
    couplings = families.stream().flatMap(family -> family.couplings().stream()).toList();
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

  /** Finds the family with that code, ignoring upper and lower case and surrounding spaces. */
  public Optional<Family> find(String code) {
    return families.stream().filter(each -> each.code().equalsIgnoreCase(code.strip())).findFirst();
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
