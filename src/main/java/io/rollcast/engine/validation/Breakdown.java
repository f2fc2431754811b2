package io.rollcast.engine.validation;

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

  void addTo(Judge judge, Thresholds.Band band) {
    for (SegmentRates each : segments) {
      each.rates.forEach(
          (event, rate) ->
              judge.add(
                  by + " " + each.segment + ", " + event,
                  rate,
                  band,
                  event.equals(Event.WORSEN.key()) || event.equals(Event.DEFAULT.key())));
    }
  }
}
