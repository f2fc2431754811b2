package io.rollcast.engine.model.hazard;

import java.io.Serializable;
import java.util.Arrays;

/**
 * One cause's ages, pooled into steps that each have a level of their own.
 *
 * @param ofPeriod each period's step, counted from the first period of the data
 * @param lastEvents the exits in each of the last steps, which together set the level past the data
 */
public record Steps(int[] ofPeriod, long[] lastEvents) implements Serializable {
  /**
   * The level past the data rests on at least this many exits and months, where there are so many.
   */
  static final int LAST_EVENTS = 30;

  static final int LAST_MONTHS = 12;

  static Steps one(int periods) {
    return new Steps(new int[periods], new long[] {1});
  }

  /**
   * A step ends on a multiple of the width, once it has an exit and some stays: without either its
   * level would be infinite. An age with few loans at risk starts no step.
   *
   * @param width in periods
   */
  static Steps pooled(AgeCounts counts, int cause, int width) {
    long[] events = counts.events()[cause];
    long few = counts.few();
    long eventsLeft = Arrays.stream(events).sum();
    long staysLeft = Arrays.stream(counts.stays()).sum();
    int[] ofPeriod = new int[counts.periods()];
    long[] inStep = new long[counts.periods()];
    long stays = 0;
    for (int t = 0, step = 0, start = 0; t < ofPeriod.length; t++) {
      boolean boundary =
          t - start >= width
              && (counts.firstPeriod() + t - 1) % width == 0
              && counts.atRisk(t) >= few;
      if (boundary && inStep[step] > 0 && stays >= few && eventsLeft > 0 && staysLeft >= few) {
        step++;
        start = t;
        stays = 0;
      }
      ofPeriod[t] = step;
      inStep[step] += events[t];
      stays += counts.stays()[t];
      eventsLeft -= events[t];
      staysLeft -= counts.stays()[t];
    }
    int t = ofPeriod.length - 1;
    for (long seen = events[t];
        t > 0 && (seen < LAST_EVENTS || counts.scale().age(ofPeriod.length - t) < LAST_MONTHS);
        seen += events[t]) {
      t--;
    }
    return new Steps(
        ofPeriod, Arrays.copyOfRange(inStep, ofPeriod[t], ofPeriod[ofPeriod.length - 1] + 1));
  }

  public int count() {
    return ofPeriod[ofPeriod.length - 1] + 1;
  }

  /**
   * The last steps' exits over their exposure, as a log. The steps' levels stand in {@code
   * parameters} from {@code at}.
   */
  public double levelPastData(double[] parameters, int at) {
    int first = at + count() - lastEvents.length;
    double events = 0;
    double exposure = 0;
    for (int s = 0; s < lastEvents.length; s++) {
      events += (double) lastEvents[s];
      exposure += (double) lastEvents[s] * Math.exp(parameters[first] - parameters[first + s]);
    }
    return parameters[first] + Math.log(events / exposure);
  }
}
