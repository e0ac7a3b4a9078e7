package io.torsio.catalog;

import io.torsio.quantity.Torque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A maker's procedure as data: torques times factors, each held against a rating. Immutable.
 *
 * @param source where the maker prints it
 * @since 1.2.0
 */
public record SizingProcedure(String source, List<Line> checks) {
  /** The id of the method that follows it. */
  public static final String METHOD = "factors";

  public SizingProcedure {
    checks = List.copyOf(checks);
  }

  /** The torque that a term starts from. */
  public enum Basis {
    /** The application's rated torque T_N. */
    RATED,
    /** The larger of the motor's and the load's peak. */
    PEAK,
    /** The larger of the two peaks, each times the other side's share of the inertia. */
    SHARED_PEAK
  }

  /**
   * A torque times some factors.
   *
   * @param factors the names of the family's {@link FactorTable tables}
   */
  public record Term(Basis torque, List<String> factors) {
    public Term {
      factors = List.copyOf(factors);
    }
  }

  /**
   * One check: term + plus ≤ limit.
   *
   * @param plus falls away where the peak is not superimposed on the running torque
   * @param limit the nominal or the maximum torque
   */
  public record Line(String id, Term term, @Nullable Term plus, Figure<Torque> limit) {
    /** The first term, and the second if it has one. */
    public List<Term> terms() {
      return plus == null ? List.of(term) : List.of(term, plus);
    }
  }
}
