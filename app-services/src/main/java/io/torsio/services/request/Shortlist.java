package io.torsio.services.request;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which couplings to try. What is left open here is taken from a sheet that is read.
 *
 * @param code of the one coupling that the answer is about; blank for the best
 * @param families codes, or lists of them with commas; none for all
 * @param rank the id of an order
 */
public record Shortlist(String code, List<String> families, @Nullable String rank) {
  public static final Shortlist ALL = new Shortlist("", List.of(), null);

  public Shortlist {
    families = families.stream().flatMap(list -> Arrays.stream(list.split(",", -1))).toList();
  }

  public Shortlist about(String coupling) {
    return new Shortlist(coupling, families, rank);
  }
}
