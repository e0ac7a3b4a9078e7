package io.torsio.services.calculation;

import io.torsio.selection.Assessment;
import io.torsio.selection.Relief;
import io.torsio.selection.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * What an axis comes to, without the couplings that were passed over.
 *
 * @param best the fitted coupling, else the recommended one, else the nearest
 * @param relief where nothing is suitable only because of an assumption
 * @param toAsk where nothing is suitable: a coupling that only its maker must confirm
 * @param elsewhere where no family was chosen and none of the usual ones will do: another that does
 * @param instead where the fitted coupling is not suitable: the one to take in its place
 */
public record Answer(
    Assessment best,
    @Nullable Relief relief,
    @Nullable Assessment elsewhere,
    @Nullable Assessment toAsk,
    @Nullable Assessment instead) {
  /** Whether it judges the coupling that is fitted, and does not choose one. */
  public boolean isAboutFitted() {
    return best.application().judged().isPresent();
  }

  public boolean isSuitable() {
    return best.verdict() == Verdict.SUITABLE;
  }
}
