package io.rollcast.engine.control.tape;

import io.rollcast.engine.math.stats.Binomial;
import java.util.List;

/** How many loans of a sound book may show a sign. */
final class Chance {

  /**
   * The chance that one sign on one sound tape is over its limit, were its share the most allowed.
   */
  private static final double FALSE_ALARM = 0.001;

  /**
   * A month's odds may be this many times the past's: a bust or a wave of refinancing does that.
   */
  private static final double SWING = 2.5;

  /** The plausible share counts as much as a past in which so many loans showed the sign. */
  private static final double PRIOR_LOANS = 5;

  /** However quiet its past, a book may show this part of the plausible share. */
  private static final double LEAST = 0.25;

  private static final double LEAST_STRICT = 0.001;

  private Chance() {}

  /**
   * The greatest share that a book's past makes likely. Its usual one is the highest of its
   * average, its last tape's and its second highest tape's: what it has done twice is a habit.
   *
   * @param strict whether a past with no such loan is taken at its word
   * @param past oldest first; with none, the answer is {@code plausible}
   */
  static double share(double plausible, boolean strict, List<Binomial> past) {
    double likely = likely(plausible, past);
    double trials = (double) past.stream().mapToLong(Binomial::trials).sum();
    // The rule of three: with none in n, the share is under 3/n at 95%.
    return strict && past.stream().allMatch(tape -> tape.events() == 0)
        ? Math.min(likely, Math.max(LEAST_STRICT, 3 / trials))
        : likely;
  }

  private static double likely(double plausible, List<Binomial> past) {
    double shown = PRIOR_LOANS;
    double tested = PRIOR_LOANS / swung(plausible, 1 / SWING);
    for (Binomial tape : past) {
      shown += (double) tape.events();
      tested += (double) tape.trials();
    }
    double usual = shown / tested;
    if (!past.isEmpty()) {
      double[] sure = past.stream().mapToDouble(tape -> tape.interval()[0]).sorted().toArray();
      usual = Math.max(usual, past.get(past.size() - 1).interval()[0]);
      usual = Math.max(usual, sure[Math.max(0, sure.length - 2)]);
    }
    return Math.max(LEAST * plausible, swung(usual, SWING));
  }

  private static double swung(double share, double odds) {
    return odds * share / (1 - share + odds * share);
  }

  /** The most of some loans that chance explains, if each shows a sign with this probability. */
  static long most(long loans, double share) {
    long low = 0;
    long high = loans;
    while (low < high) {
      long middle = (low + high) / 2;
      if (new Binomial(middle + 1, loans).atLeast(share) < FALSE_ALARM) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
