package io.rollcast.engine.projection;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.book.Exclusions;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.projection.block.Totals;
import io.rollcast.engine.warning.WarningTally;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A projection summed over loans. Mergeable.
 *
 * @param draws the total under each draw of the parameters
 * @param indexSeries the macro series that move any adjustable rate
 */
record ProjectionSums(
    Totals total,
    SortedMap<Grouping.Key, Totals> segments,
    List<Totals> draws,
    WarningTally warnings,
    Set<String> indexSeries,
    Exclusions exclusions)
    implements Serializable {

  /** Segments times steps: beyond this a result is too large to store and read. */
  private static final int MAX_SEGMENT_STEPS = 100_000;

  static ProjectionSums none(ProjectionSetup setup) {
    return new ProjectionSums(
        setup.noTotals(),
        new TreeMap<>(),
        Stream.generate(setup::noTotals).limit(setup.drawCount()).toList(),
        new WarningTally(),
        new TreeSet<>(),
        new Exclusions());
  }

  /** The most numbers that the sums can hold. */
  static long cells(ProjectionSetup setup) {
    long segmentSteps = setup.groupBy().isEmpty() ? setup.steps() + 1 : MAX_SEGMENT_STEPS;
    return (segmentSteps + (setup.drawCount() + 1L) * (setup.steps() + 1))
        * Totals.width(setup.model().scheme().size());
  }

  /** Adds those of the loans that follow. */
  void merge(ProjectionSums next) {
    total.merge(next.total);
    next.segments.forEach((key, totals) -> segment(key).merge(totals));
    for (int d = 0; d < draws.size(); d++) {
      draws.get(d).merge(next.draws.get(d));
    }
    warnings.merge(next.warnings);
    indexSeries.addAll(next.indexSeries);
    exclusions.merge(next.exclusions);
  }

  Totals segment(Grouping.Key key) {
    if (!segments.containsKey(key)
        && (segments.size() + 1L) * (total.steps() + 1) > MAX_SEGMENT_STEPS) {
      throw new Refusal(
          "limit-exceeded",
          "groupBy makes more than "
              + Words.count(segments.size(), "segment")
              + ", the limit at this horizon. Use bands, such as band(balance, 100000, 300000),"
              + " or fewer fields.");
    }
    return segments.computeIfAbsent(key, absent -> total.empty());
  }
}
