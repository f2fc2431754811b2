package io.rollcast.engine.reserve.scorecard;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.reserve.method.CollateralDependent;
import io.rollcast.engine.reserve.method.PortfolioReserve;
import io.rollcast.engine.reserve.method.PortfolioReserve.EconomicPath;
import io.rollcast.engine.reserve.pool.PreparedPool;
import io.rollcast.engine.reserve.pool.PreparedPools;
import io.rollcast.engine.reserve.trial.Reversals;
import io.rollcast.engine.reserve.trial.Trial;
import io.rollcast.engine.warning.ReserveMessage;
import io.rollcast.engine.warning.Warning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** A scorecard's amounts for one book, known before any loan's row is written. Not public API. */
public final class ScoredPools implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Nine ninths need not come to exactly 1. */
  private static final double WEIGHT_ROUNDING = 1e-6;

  /** Of a run with no scorecard. */
  public static final ScoredPools NONE = new ScoredPools();

  /** Each of these is by the pool's index. */
  private final Map<Integer, PoolScore> scores = new TreeMap<>();

  private final Map<Integer, Double> balances = new HashMap<>();
  private final Map<Integer, List<Warning>> warnings = new HashMap<>();
  private final Map<Integer, List<Warning>> reversals = new HashMap<>();

  private ScoredPools() {}

  /** Refuses a rating that no pool could take, and weights that come to more than 1. */
  public static void check(Scorecard card, PreparedPools run) {
    for (Rating each : card.ratings()) {
      String name = each.pool();
      if (run.pools().stream()
          .noneMatch(
              pool ->
                  (name == null || pool.name().equals(name))
                      && !(pool.method() instanceof CollateralDependent))) {
        throw new Refusal(
            "invalid-scorecard",
            "The scorecard rates "
                + each.factor().key()
                + (name == null ? "" : " in " + Refusal.quote(name))
                + ", and no such pool can be rated. Name one of the run's pools whose method is not"
                + " collateral.");
      }
    }
    for (PreparedPool pool : run.pools()) {
      double weights = card.ratingsOf(pool).stream().mapToDouble(Rating::weight).sum();
      if (weights > 1 + WEIGHT_ROUNDING) {
        throw new Refusal(
            "invalid-scorecard",
            "The weights in the pool "
                + Refusal.quote(pool.name())
                + " sum to "
                + Words.number(weights)
                + ". Give no more than 1 in all; a rating with no weight has a ninth.");
      }
    }
  }

  /** Measures each rated pool under the run's paths, and under the two bounds. */
  public static ScoredPools of(
      Scorecard card,
      PreparedPools run,
      List<EconomicPath> paths,
      EconomicPath mild,
      EconomicPath severe,
      LoanBook book,
      Progress progress) {
    Set<Integer> rated = Trial.pools(run, pool -> !card.ratingsOf(run.pools().get(pool)).isEmpty());
    Set<Integer> moved =
        Trial.pools(run, pool -> rated.contains(pool) && run.pools().get(pool).readsEconomy());
    book.histories().partitions().willReadAgain();
    List<Trial.Outcome> outcomes =
        Trial.run(
            List.of(
                new Trial(paths, null, rated),
                new Trial(List.of(mild), null, moved),
                new Trial(List.of(severe), null, moved)),
            run,
            book,
            progress);
    ScoredPools scored = new ScoredPools();
    for (int p : rated) {
      double modelled = outcomes.get(0).modelled(p);
      double inMild = outcomes.get(1).modelled(p);
      double inSevere = outcomes.get(2).modelled(p);
      PreparedPool pool = run.pools().get(p);
      PoolScore score =
          !Reversals.isLower(inMild, inSevere)
              ? score(
                  card,
                  pool,
                  "multiples",
                  card.mildMultiple() * modelled,
                  modelled,
                  card.severeMultiple() * modelled)
              : score(card, pool, "scenarios", inMild, modelled, inSevere);
      scored.scores.put(p, score);
      scored.balances.put(p, outcomes.get(0).balance(p));
      scored.warnings.put(p, warnings(card, pool, score));
      if (Reversals.isLower(inSevere, inMild) && Reversals.isWorse(severe, mild)) {
        scored.reversals.put(
            p,
            List.of(
                Reversals.warning(
                    "under the scorecard's severe scenario",
                    inSevere,
                    "under its mild one",
                    inMild,
                    Reversals.blame(severe, mild))));
      }
    }
    return scored;
  }

  private static PoolScore score(
      Scorecard card,
      PreparedPool pool,
      String boundedBy,
      double mild,
      double modelled,
      double severe) {
    List<Rating> ratings = card.ratingsOf(pool);
    double sum = ratings.stream().mapToDouble(Rating::score).sum();
    // Ratings that cancel leave a rounding error, which must not choose the side.
    double score = Math.abs(sum) < 1e-12 ? 0 : sum;
    double range = Math.max(0, score < 0 ? modelled - mild : severe - modelled);
    return new PoolScore(
        pool.name(),
        boundedBy,
        mild,
        modelled,
        severe,
        score,
        score * range + 0.0,
        ratings.stream()
            .map(
                each ->
                    new PoolScore.RatedFactor(
                        each.factor().key(),
                        each.rating(),
                        each.weight(),
                        each.reason(),
                        each.score() * range + 0.0))
            .toList());
  }

  private static List<Warning> warnings(Scorecard card, PreparedPool pool, PoolScore score) {
    List<Warning> warnings = new ArrayList<>();
    if (score.boundedBy().equals("multiples")) {
      warnings.add(
          ReserveMessage.BOUNDS_FROM_MULTIPLES.say(
              Words.number(card.mildMultiple()), Words.number(card.severeMultiple())));
    }
    if (score.score() != 0 && score.amount() == 0) {
      warnings.add(ReserveMessage.SCORECARD_IDLE.say(score.score() > 0 ? "severe" : "mild"));
    }
    for (Rating each : card.ratingsOf(pool)) {
      List<String> counted =
          pool.modelled() == null || each.score() == 0
              ? List.of()
              : each.factor().countedBy(pool.modelled());
      if (!counted.isEmpty()) {
        warnings.add(
            ReserveMessage.FACTOR_COUNTS_TWICE.say(
                each.factor().key(), String.join(", ", counted)));
      }
    }
    return warnings;
  }

  /**
   * A loan's part of its pool's amount: by modelled allowance, or by balance if the pool has none.
   */
  public double shareOf(PortfolioReserve.Valued loan) {
    int pool = loan.assigned().pool();
    PoolScore score = scores.get(pool);
    if (score == null || score.amount() == 0 || loan.assigned().hasOwnAllowance()) {
      return 0;
    }
    return score.amount()
        * (score.modelled() > 0
            ? loan.modelled() / score.modelled()
            : loan.loan().balance() / Objects.requireNonNull(balances.get(pool)));
  }

  /** Of the rated pools, by their indexes and in order. */
  public Map<Integer, PoolScore> scores() {
    return Collections.unmodifiableMap(scores);
  }

  public List<Warning> warnings(int pool) {
    return warnings.getOrDefault(pool, List.of());
  }

  public List<Warning> reversals(int pool) {
    return reversals.getOrDefault(pool, List.of());
  }
}
