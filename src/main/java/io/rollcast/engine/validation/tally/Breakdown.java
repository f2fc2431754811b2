package io.rollcast.engine.validation.tally;

import io.rollcast.engine.validation.verdict.Judge;
import io.rollcast.engine.validation.verdict.Rate;
import io.rollcast.engine.validation.verdict.Thresholds;
import java.util.List;
import java.util.Map;

/** Actual against expected, for each value of one field. */
public record Breakdown(String by, List<SegmentRates> segments) {
  /**
   * One segment.
   *
   * @param rates by kind of move: worsen, improve, prepay and default, where each is possible
   */
  public record SegmentRates(String segment, long observations, Map<String, Rate> rates) {}

  /** Whether the field tells any transitions apart. If not, its one segment is the whole book. */
  public boolean divides() {
    return segments.stream().filter(each -> !each.segment.equals(Dimension.UNKNOWN)).count() > 1;
  }

  public void addTo(Judge judge, Thresholds.Band band) {
    boolean divides = divides();
    for (SegmentRates each : segments) {
      boolean telling = divides && !each.segment.equals(Dimension.UNKNOWN);
      each.rates.forEach(
          (event, rate) ->
              judge.add(
                  by + " " + each.segment + ", " + event,
                  rate,
                  band,
                  telling
                      && (event.equals(Event.WORSEN.key()) || event.equals(Event.DEFAULT.key()))));
    }
  }
}
