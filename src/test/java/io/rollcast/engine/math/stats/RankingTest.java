package io.rollcast.engine.math.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RankingTest {
  /** The second size overflows the exact part; rounding to few digits makes many ties. */
  @ParameterizedTest
  @CsvSource({"500, 1e1, 1e-12", "500, 1e15, 1e-12", "600000, 1e1, 1e-9", "600000, 1e15, 1e-6"})
  void agreesWithTheRankSumFormula(int size, double rounding, double tolerance) {
    Random random = new Random(size);
    double[] scores = new double[size];
    boolean[] events = new boolean[size];
    Ranking auc = new Ranking();
    for (int i = 0; i < size; i++) {
      events[i] = random.nextInt(20) == 0;
      scores[i] =
          Math.rint(rounding * (random.nextGaussian() + (events[i] ? 1 : 0) + 0.5 * i / size))
                  / rounding
              + 10;
      auc.add(scores[i], events[i]);
    }
    double[] ranks = new NaturalRanking().rank(scores);
    double count = (double) IntStream.range(0, size).filter(i -> events[i]).count();
    double rankSum =
        IntStream.range(0, size).filter(i -> events[i]).mapToDouble(i -> ranks[i]).sum();

    assertThat(auc.auc())
        .isCloseTo(
            (rankSum - count * (count + 1) / 2) / (count * (size - count)), within(tolerance));
  }

  @ParameterizedTest
  @ValueSource(ints = {3000, 400_000})
  void theFiguresDoNotDependOnHowTheScoresWereSplit(int size) {
    Random random = new Random(size);
    Ranking whole = new Ranking();
    Ranking[] parts = {new Ranking(), new Ranking(), new Ranking()};
    for (int i = 0; i < size; i++) {
      double score = Math.pow(random.nextDouble(), 4);
      boolean event = random.nextDouble() < score;
      whole.add(score, event);
      parts[i % 100 == 0 ? 0 : score < 0.01 ? 1 : 2].add(score, event);
    }
    parts[0].merge(parts[2]);
    parts[0].merge(parts[1]);

    assertThat(parts[0].auc()).isEqualTo(whole.auc());
    assertThat(parts[0].kolmogorovSmirnov()).isEqualTo(whole.kolmogorovSmirnov());
    assertThat(parts[0].groups(10).stream().map(Ranking.Group::events))
        .containsExactlyElementsOf(whole.groups(10).stream().map(Ranking.Group::events).toList());
  }

  @Test
  void theBinsStayFewHoweverManyScoresDiffer() {
    ScoreBins bins = new ScoreBins();
    bins.add(new Random(1).doubles(300_000).toArray(), 300_000, false);

    assertThat(bins.size()).isBetween(1 << 16, 1 << 17);
  }
}
