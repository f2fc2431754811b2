package io.rollcast.engine.covariate;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The way in which a higher value of a covariate usually moves a loan's odds: +1 or -1. */
public final class UsualSigns {
  /** Of falling further behind, or defaulting. */
  public static final Map<String, Integer> WORSEN =
      signs(
          "currentLtv originalLtv cltv dti unemployment unemploymentChange6m unemploymentChange12m"
              + " negativeEquityProbability negativeEquityLikely spreadAtOrigination everDelinquent"
              + " seniorLtv timesLate12m daysLateInMonth",
          "creditScore hpiChange6m hpiChange24m monthsSinceLate");

  /** Of paying off. */
  public static final Map<String, Integer> PREPAY =
      signs(
          "refinanceIncentive marketValue",
          "currentLtv negativeEquityProbability negativeEquityLikely burnout");

  private UsualSigns() {}

  private static Map<String, Integer> signs(String up, String down) {
    Map<String, Integer> signs = new TreeMap<>();
    Stream.of(up.split(" ", -1)).forEach(name -> signs.put(name, 1));
    Stream.of(down.split(" ", -1)).forEach(name -> signs.put(name, -1));
    return Collections.unmodifiableMap(signs);
  }
}
