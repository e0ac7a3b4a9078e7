package io.torsio.services.request;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which couplings to try. What is left open here is taken from a sheet that is read.
 *
 * @param code of the one coupling that the answer is about; blank for the best
 * @param families codes, or lists of them with commas
 * @param makers their names, likewise; with no family either, the usual families
 * @param rank the id of an order
 */
public record Shortlist(
    String code, List<String> families, List<String> makers, @Nullable String rank) {
  public static final Shortlist ALL = new Shortlist("", List.of(), List.of(), null);

  public Shortlist {
    families = parted(families);
    makers = parted(makers);
  }

  /** Splits each text at its commas, and returns all the entries in one list. */
  public static List<String> parted(List<String> lists) {
    return lists.isEmpty()
        ? List.of()
        : lists.stream().flatMap(list -> Arrays.stream(list.split(",", -1))).toList();
  }

  /** Whether it leaves the families to Torsio. */
  public boolean isOpen() {
    return families.isEmpty() && makers.isEmpty();
  }

  /** Fills the code, the families and makers, and the ranking from the other, where not set. */
  public Shortlist or(Shortlist other) {
    Shortlist named = isOpen() ? other : this;
    return new Shortlist(
        code.isBlank() ? other.code : code,
        named.families,
        named.makers,
        rank == null ? other.rank : rank);
  }

  public Shortlist about(String coupling) {
    return new Shortlist(coupling, families, makers, rank);
  }
}
