package io.rollcast.engine.reserve.trial;

import io.rollcast.engine.Progress;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.reserve.method.Assigned;
import io.rollcast.engine.reserve.method.PortfolioReserve.EconomicPath;
import io.rollcast.engine.reserve.pool.PreparedPools;
import io.rollcast.engine.warning.Warning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Sets each adverse scenario against an economy that holds still, which the run itself may not
 * measure. A sample of loans is tried along with the run, and the whole book only if that leaves a
 * doubt. Not public API.
 *
 * @param paths the run's, then at no weight the still ones, and last that with no reversion
 * @param stillOf by each adverse path's index, that of the still path with the same reversion
 * @param pools those that the economy can move
 */
public record StillCheck(
    List<EconomicPath> paths, Map<Integer, Integer> stillOf, Set<Integer> pools)
    implements Serializable {
  private static final EconomicPath NO_SCENARIO = new EconomicPath("unchanged", Outlook.FLAT, 0, 0);

  /** The sample is so many loans of each pool in each partition, and one in so many of the rest. */
  private static final int FIRST_LOANS = 64;

  private static final int ONE_IN = 32;

  /** A sample that loses this many times as much under stress settles it. */
  private static final double CLEAR = 1.05;

  /**
   * Null where there is nothing to check.
   *
   * @param still gives the path that holds still for a forecast of so many months, and then reverts
   */
  public static @Nullable StillCheck of(
      List<EconomicPath> scenarios, IntFunction<EconomicPath> still, PreparedPools run) {
    List<EconomicPath> paths = new ArrayList<>(scenarios);
    Map<Integer, Integer> byMonths = new HashMap<>();
    Map<Integer, Integer> stillOf = new TreeMap<>();
    for (int s = 0; s < scenarios.size(); s++) {
      int months = scenarios.get(s).forecastMonths();
      if (Reversals.isWorse(scenarios.get(s), NO_SCENARIO)) {
        if (byMonths.putIfAbsent(months, paths.size()) == null) {
          paths.add(new EconomicPath(NO_SCENARIO.name(), still.apply(months).outlook(), 0, months));
        }
        stillOf.put(s, byMonths.get(months));
      }
    }
    paths.add(NO_SCENARIO);
    Set<Integer> pools = Trial.pools(run, pool -> run.pools().get(pool).readsEconomy());
    return stillOf.isEmpty() || pools.isEmpty() ? null : new StillCheck(paths, stillOf, pools);
  }

  public Sample sample(PreparedPools run, Partitions.Site site) {
    return new Sample(
        new Trial.Running(new Trial(paths, null, pools), run, site), run.pools().size());
  }

  /** Picks the sample from one partition's loans as they pass. */
  public static final class Sample {
    private final Trial.Running running;
    private final long[] seen;

    private Sample(Trial.Running running, int pools) {
      this.running = running;
      seen = new long[pools];
    }

    public void offer(Assigned loan) {
      long before = seen[loan.pool()]++;
      if (before < FIRST_LOANS || before % ONE_IN == 0) {
        running.add(loan);
      }
    }

    public Trial.Outcome finish() {
      return running.finish();
    }
  }

  /**
   * By pool. Every figure quoted is of all the pool's loans, but for the named ones.
   *
   * @param measured by pool, what the run gave under each of its scenarios
   */
  public Map<Integer, List<Warning>> warnings(
      Trial.Outcome sample,
      IntFunction<double[]> measured,
      PreparedPools run,
      LoanBook book,
      Progress progress) {
    Set<Integer> doubted =
        Trial.pools(run, pool -> pools.contains(pool) && isInDoubt(sample, pool));
    if (doubted.isEmpty()) {
      return Map.of();
    }
    // The run's own paths are needed again only to put each loan in the same stage.
    int known = run.stager() == null ? measured.apply(0).length : 0;
    Trial rest = new Trial(List.copyOf(paths.subList(known, paths.size())), null, doubted);
    Trial.Outcome whole = Trial.run(List.of(rest), run, book, progress).get(0);
    Map<Integer, List<Warning>> warnings = new HashMap<>();
    for (int pool : doubted) {
      warnings.put(
          pool,
          warnings(
              path -> path < known ? measured.apply(pool)[path] : whole.under(pool, path - known)));
    }
    return warnings;
  }

  private boolean isInDoubt(Trial.Outcome sample, int pool) {
    double flat = sample.under(pool, paths.size() - 1);
    return stillOf.entrySet().stream()
        .anyMatch(
            pair ->
                sample.under(pool, pair.getKey())
                    <= CLEAR * Math.max(flat, sample.under(pool, pair.getValue())));
  }

  private List<Warning> warnings(IntToDoubleFunction under) {
    List<Warning> warnings = new ArrayList<>();
    double flat = under.applyAsDouble(paths.size() - 1);
    stillOf.forEach(
        (adverse, still) -> {
          EconomicPath worse = paths.get(adverse);
          double lost = under.applyAsDouble(adverse);
          if (Reversals.isLower(lost, under.applyAsDouble(still))) {
            warnings.add(
                Reversals.warning(
                    Reversals.under(worse),
                    lost,
                    "if the economy holds still for as long",
                    under.applyAsDouble(still),
                    Reversals.blame(worse, paths.get(still))));
          } else if (Reversals.isLower(lost, flat)) {
            warnings.add(
                Reversals.warning(
                    Reversals.under(worse),
                    lost,
                    "with no scenario",
                    flat,
                    "The cause is the reversion: the long run that follows the scenario is kinder"
                        + " than today's economy held still. Check longRun and forecastMonths."));
          }
        });
    return warnings;
  }
}
