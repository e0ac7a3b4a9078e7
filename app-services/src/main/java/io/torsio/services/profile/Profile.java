package io.torsio.services.profile;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.ImmutableSortedSet;
import io.torsio.selection.Rule;
import io.torsio.services.view.Letterhead;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a company has set. Immutable.
 *
 * @param letterhead null without a profile's file
 * @param makers the ids of the only makers that are offered; none for all
 * @param couplings the designations of the house range; none for any
 * @param maxUtilisation by the id of a check
 * @param otherRules the ids of the company's rules that are written in Java
 */
public record Profile(
    @Nullable Letterhead letterhead,
    Set<String> makers,
    Set<String> couplings,
    Map<String, Double> maxUtilisation,
    List<String> otherRules) {

  public Profile {
    makers = ImmutableSortedSet.copyOf(makers);
    couplings = ImmutableSortedSet.copyOf(couplings);
    maxUtilisation = ImmutableSortedMap.copyOf(maxUtilisation);
    otherRules = otherRules.stream().sorted().toList();
  }

  public String name() {
    return letterhead == null ? "" : letterhead.name();
  }

  /** Returns the profile's rules. Unless {@code range} is empty, it becomes the house range. */
  public List<Rule> rules(Set<String> range) {
    List<Rule> rules = new ArrayList<>();
    maxUtilisation.forEach((id, most) -> rules.add(new UtilisationLimit(name(), id, most)));
    if (!range.isEmpty()) {
      rules.add(new HouseRange(name(), range));
    }
    return rules;
  }

  /** All that bears on a verdict, as a sheet keeps it. Empty if the company has no rules. */
  public String terms() {
    return ImmutableMap.<String, Collection<?>>of(
            "makers",
            makers,
            "maxUtilisation",
            maxUtilisation.entrySet(),
            "rules",
            otherRules,
            "couplings",
            couplings)
        .entrySet()
        .stream()
        .filter(part -> !part.getValue().isEmpty())
        .map(part -> part.getKey() + " " + part.getValue())
        .collect(Collectors.joining("; "));
  }
}
