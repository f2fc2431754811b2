package io.rollcast.modelling.models;

import io.rollcast.engine.validation.verdict.Verdict;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Whether a version that was trained with promote became champion, and the evidence.
 *
 * @param champion the version that was champion then; null if there was none
 * @param verdict the version's own validation's, which has the id {@code validation}
 */
public record Promotion(
    boolean promoted,
    String reason,
    @Nullable Integer champion,
    @Nullable UUID validation,
    @Nullable Verdict verdict,
    @Nullable ChampionTest test) {

  /**
   * The two versions' log losses on transitions that neither had learnt from.
   *
   * @param from with {@code to}, the months that those start in
   * @param championRefitted whether it had seen every month, and was fitted again without them
   * @param championFails whether monitoring would fail its turns for the worse on them
   */
  public record ChampionTest(
      String from,
      String to,
      boolean championRefitted,
      long loans,
      long moves,
      double logLoss,
      double championLogLoss,
      double pValue,
      boolean championFails) {}
}
