package io.torsio.services.view.check;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.torsio.selection.Assessment;
import io.torsio.selection.Check;
import io.torsio.services.request.Ids;
import io.torsio.services.view.Numbers;
import io.torsio.services.view.OneOf;
import org.jspecify.annotations.Nullable;

/** One rule applied to one coupling. */
public record CheckView(
    String id,
    @JsonInclude(JsonInclude.Include.NON_NULL)
        @JsonProperty("case")
        @JsonPropertyDescription("The case that is hardest on it")
        @Nullable String caseName,
    @OneOf({"pass", "fail", "unconfirmed", "skipped"}) String status,
    @OneOf({"maker", "torsio", "company"}) @JsonPropertyDescription("Whose rule it is") String rule,
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @JsonPropertyDescription("The name of the company whose rule it is")
        @Nullable String owner,
    @JsonUnwrapped @Nullable Comparison comparison,
    String message,
    @JsonInclude(JsonInclude.Include.NON_NULL)
        @JsonPropertyDescription("Torsio's estimate of a limit that is not printed")
        @Nullable Double estimate,
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @JsonPropertyDescription("What Torsio takes for a demand that the maker's rule leaves open")
        @Nullable String ruling,
    @JsonIgnore CheckWords words) {
  /** The numbers of a check that has any. */
  public record Comparison(
      double demand,
      @Nullable Double limit,
      String unit,
      @JsonPropertyDescription("Demand over limit; null for a range") @Nullable Double utilisation,
      String formula) {}

  public static CheckView of(Assessment assessment, CheckWords words) {
    return of(
        assessment,
        assessment.hasCases() ? assessment.caseOf(words.check()).caseName() : null,
        words);
  }

  /** For a check that would stay open after the advice for this coupling. */
  public static CheckView open(Assessment assessment, CheckWords words) {
    return of(assessment, null, words);
  }

  private static CheckView of(Assessment assessment, @Nullable String caseName, CheckWords words) {
    Check check = words.check();
    Double utilisation = check.utilisation().isPresent() ? check.utilisation().getAsDouble() : null;
    Comparison comparison =
        check
            .demand()
            .map(
                demand ->
                    new Comparison(
                        demand.value(),
                        Numbers.of(check.limit()),
                        demand.dimension().unit(),
                        utilisation,
                        words.formula()))
            .orElse(null);
    return new CheckView(
        check.id(),
        caseName,
        Ids.of(check.status()),
        Ids.of(assessment.ownerOf(check)),
        assessment.ownerNameOf(check),
        comparison,
        words.message(),
        Numbers.of(check.estimate()),
        words.ruling(),
        words);
  }

  public boolean made() {
    return !status.equals("skipped");
  }

  public boolean objects() {
    return made() && !status.equals("pass");
  }

  public boolean byMaker() {
    return rule.equals("maker");
  }

  /** Returns the formula with its numbers, or an empty string if the check has none. */
  public String working() {
    return comparison == null ? "" : comparison.formula;
  }

  public @Nullable Double share() {
    return comparison == null ? null : comparison.utilisation;
  }

  /** Returns the check's note and Torsio's ruling, which are shown beside the working. */
  public String remarks() {
    return (words.note() + " " + words.ruling()).strip();
  }

  public boolean byCompany() {
    return rule.equals("company");
  }

  public String whoseRule() {
    if (byCompany()) {
      return owner == null || owner.isEmpty()
          ? words.texts().get("profile.company-rule")
          : words.texts().get("profile.rule-of", owner);
    }
    return words.texts().get(byMaker() ? "result.makers-rule" : "result.own-rule");
  }
}
