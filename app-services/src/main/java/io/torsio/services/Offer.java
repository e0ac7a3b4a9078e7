package io.torsio.services;

import io.torsio.catalog.Catalog;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.codes.OrderCodes;
import io.torsio.selection.Selector;
import io.torsio.services.profile.Profile;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The families that a company's profile leaves on offer, and the rules by which they are judged.
 */
record Offer(Families families, Profile profile, Plugins plugins) {

  /**
   * Returns the families of the profile's makers. If it names no maker, it returns the usual
   * families and those that the house range draws on.
   */
  Catalog usual() {
    Catalog usual = families.catalog();
    if (profile.makers().isEmpty() && profile.couplings().isEmpty()) {
      return usual;
    }
    return !profile.makers().isEmpty()
        ? only(family -> profile.makers().contains(Makers.idOf(family)))
        : only(
            family ->
                usual.families().contains(family)
                    || family.couplings().stream()
                        .map(Coupling::designation)
                        .anyMatch(profile.couplings()::contains));
  }

  Selector selector(Catalog catalog) {
    return selector(catalog, profile.couplings());
  }

  /**
   * Other makers' couplings are never offered, and one that is fitted counts as outside the house
   * range.
   */
  Torsio torsio(Catalog usual, Selector selector, OrderCodes codes) {
    if (profile.makers().isEmpty()) {
      return new Torsio(
          usual, selector, codes, plugins.fields(), () -> all(profile.couplings()), true);
    }
    Set<String> range =
        profile.couplings().isEmpty()
            ? usual.couplings().stream().map(Coupling::designation).collect(Collectors.toSet())
            : profile.couplings();
    return new Torsio(usual, selector, codes, plugins.fields(), () -> all(range), false);
  }

  private Torsio all(Set<String> range) {
    Catalog all = families.withOptional();
    return new Torsio(all, selector(all, range), OrderCodes.of(all), plugins.fields(), null, true);
  }

  private Selector selector(Catalog catalog, Set<String> range) {
    return Selector.of(catalog, plugins.methods().andRules(profile.rules(range)));
  }

  private Catalog only(Predicate<Family> kept) {
    return Catalog.of(families.withOptional().families().stream().filter(kept).toList());
  }
}
