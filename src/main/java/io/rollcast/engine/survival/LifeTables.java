package io.rollcast.engine.survival;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.AgeScale;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.state.StatePath;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.Warning;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/**
 * Sorts loans into segments, each as it stood when first at risk, and counts their transitions by
 * age.
 */
public final class LifeTables {
  private static final int MAX_SEGMENTS = 100;

  private final StateScheme scheme;
  private final AgeScale scale;
  private final Grouping grouping;
  private final IntPredicate months;
  private final double fromAge;
  private final SortedMap<Grouping.Key, LifeTable> segments = new TreeMap<>();
  private long ageless;
  private long tooYoung;

  /**
   * Starts empty.
   *
   * @param scheme one with a single live state
   * @param months which from-months count
   * @param fromAge only periods that start at this age or later count
   */
  public LifeTables(
      StateScheme scheme, AgeScale scale, Grouping grouping, IntPredicate months, double fromAge) {
    this.scheme = scheme;
    this.scale = scale;
    this.grouping = grouping;
    this.months = months;
    this.fromAge = fromAge;
  }

  public void add(LoanFacts loan) {
    LoanHistory history = loan.history();
    StatePath path = new StatePath(history, scheme);
    LifeTable table = null;
    for (int i = 0; i < history.size(); i++) {
      if (path.next(i) < 0 || !months.test(history.month(i))) {
        continue;
      }
      if (!AgeScale.isUsable(loan.age(i))) {
        ageless++;
      } else if (scale.age(scale.period(loan.age(i)) - 1) < fromAge) {
        tooYoung++;
      } else {
        if (table == null) {
          table = segment(grouping.of(new LoanMonth(loan, i), scheme.state(path.state(i))));
          table.addLoan();
        }
        table.add(scale.period(loan.age(i)), path.next(i));
      }
    }
  }

  /** Refuses if no loan was ever at risk. */
  public SortedMap<Grouping.Key, LifeTable> segments() {
    if (!segments.isEmpty()) {
      return segments;
    }
    if (tooYoung > 0) {
      throw new Refusal(
          "no-transitions",
          "No loan is at risk from the age of "
              + Words.number(fromAge)
              + " months. Lower fromAge.");
    }
    throw ageless > 0 ? AgeScale.noAges() : TrainingData.noTransitions();
  }

  public List<Warning> warnings() {
    return ageless == 0 ? List.of() : List.of(AgeScale.leftOut(ageless));
  }

  private LifeTable segment(Grouping.Key key) {
    if (segments.size() == MAX_SEGMENTS && !segments.containsKey(key)) {
      throw new Refusal(
          "limit-exceeded",
          "groupBy makes more than "
              + MAX_SEGMENTS
              + " segments, the limit for survival curves. Use bands, such as band(balance, 100000,"
              + " 300000), or fewer fields.");
    }
    return segments.computeIfAbsent(key, absent -> new LifeTable(scheme));
  }
}
