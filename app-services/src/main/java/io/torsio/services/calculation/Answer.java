package io.torsio.services.calculation;

import io.torsio.selection.Assessment;
import io.torsio.selection.Relief;
import io.torsio.selection.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * What an axis comes to, without the couplings that were passed over.
 *
 * @param best the recommended coupling or, if there is none, the nearest
 * @param relief where nothing is suitable only because of an assumption
 * @param toAsk where nothing is suitable: a coupling that only its maker must confirm
 * @param elsewhere where no family was chosen and none of the usual ones will do: another that does
 */
public record Answer(
    Assessment best,
    @Nullable Relief relief,
    @Nullable Assessment elsewhere,
    @Nullable Assessment toAsk) {
  public boolean isSuitable() {
    return best.verdict() == Verdict.SUITABLE;
  }
}
