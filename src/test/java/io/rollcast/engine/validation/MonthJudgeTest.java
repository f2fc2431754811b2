package io.rollcast.engine.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.validation.MonthGrade.Watched;
import io.rollcast.engine.validation.verdict.Rate;
import io.rollcast.engine.validation.verdict.Verdict;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MonthJudgeTest {
  private static final Map<Watched, Double> CHANCES =
      Map.of(
          Watched.FELL_BEHIND,
          0.01,
          Watched.ROLLED_ON,
          0.3,
          Watched.CAUGHT_UP,
          0.4,
          Watched.PAID_OFF,
          0.01);

  private static MonthGrade month(Random random, int loans, Watched off, double factor) {
    Map<Watched, Rate> rates = new EnumMap<>(Watched.class);
    for (Watched kind : Watched.values()) {
      double chance = CHANCES.get(kind);
      int trials = chance > 0.1 ? loans / 30 : loans;
      long events =
          random.doubles(trials).filter(draw -> draw < chance * (kind == off ? factor : 1)).count();
      rates.put(kind, Rate.of(trials, events, trials * chance));
    }
    return new MonthGrade(loans, List.of(), rates, null, null, null, List.of());
  }

  /** One month in 240 would be 10 of these. */
  @ParameterizedTest
  @ValueSource(ints = {400, 3000})
  void aTrueModelIsRarelyFlagged(int loans) {
    Random random = new Random(loans);
    List<MonthGrade> months = new ArrayList<>();
    int flagged = 0;
    for (int month = 0; month < 2400; month++) {
      months.add(month(random, loans, Watched.FELL_BEHIND, 1));
      flagged += MonthJudge.judge(months, 1).verdict().flags() ? 1 : 0;
    }
    assertThat(flagged).isLessThan(20);
  }

  @Test
  void aDoublingFailsWithinThreeMonthsOnNearlyEveryBookOfTwoThousandLoans() {
    Random random = new Random(1);
    int caught = 0;
    for (int book = 0; book < 100; book++) {
      List<MonthGrade> months = new ArrayList<>();
      for (int month = 0; month < 6; month++) {
        months.add(month(random, 2000, Watched.FELL_BEHIND, month < 3 ? 1 : 2));
      }
      caught += MonthJudge.judge(months, 1).verdict() == Verdict.FAIL ? 1 : 0;
    }
    assertThat(caught).isGreaterThanOrEqualTo(95);
  }

  @Test
  void onALargeBookASmallMissPassesAndAWaveOfPayoffsIsOnlyWatched() {
    Random random = new Random(2);
    assertThat(
            MonthJudge.judge(List.of(month(random, 2_000_000, Watched.FELL_BEHIND, 1.05)), 1)
                .verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(MonthJudge.judge(List.of(month(random, 100_000, Watched.PAID_OFF, 3)), 1).verdict())
        .isEqualTo(Verdict.WATCH);
  }
}
