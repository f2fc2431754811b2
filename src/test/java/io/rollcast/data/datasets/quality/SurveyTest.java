package io.rollcast.data.datasets.quality;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.data.datasets.revision.ImportedTapes;
import io.rollcast.data.macro.Economies;
import io.rollcast.engine.Months;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Attributes;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.HistorySegment;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.loan.RandomLoans;
import io.rollcast.engine.loan.VanishedLoans;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SurveyTest {
  private static final Economies.Edition ECONOMY =
      new Economies.Edition("default", 0, Economy.EMPTY);

  @Test
  void partsMergeToTheSurveyOfTheWhole() {
    List<Integer> months = IntStream.range(0, 12).mapToObj(i -> RandomLoans.FIRST + i).toList();
    ExitInference inference =
        new ExitInference(
            1,
            List.of(ImportedTapes.of(months, List.of(), VanishedLoans.INFER, false, false)),
            false);
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      Survey whole = new Survey(ECONOMY);
      Survey merged = new Survey(ECONOMY);
      Survey part = new Survey(ECONOMY);
      long[] missing = new long[Field.ALL.size()];
      for (int id = 0; id < 60; id++) {
        int from = random.nextInt(3);
        LoanHistory loan =
            inference
                .expected()
                .histories(1)
                .apply(
                    "L" + id,
                    HistorySegment.cut(
                        RandomLoans.records(
                            random, "L" + id, from, 1 + random.nextInt(seed % 9 + 1), 1),
                        1));
        whole.add(loan);
        part.add(loan);
        countMissing(loan, missing);
        if (random.nextInt(4) == 0 || id == 59) {
          merged.merge(part);
          part = new Survey(ECONOMY);
        }
      }

      assertThat(findings(merged, inference))
          .as("seed %d", seed)
          .isEqualTo(findings(whole, inference));
      assertThat(whole.quality().missing().values())
          .containsExactlyElementsOf(
              Field.REPORTED.stream().map(field -> missing[field.ordinal()]).toList());
    }
  }

  private static void countMissing(LoanHistory loan, long[] missing) {
    for (int i = 0; i < loan.size(); i++) {
      for (Field field : Field.ALL) {
        boolean absent = Double.isNaN(loan.number(field, i)) && loan.traits(i).text(field) == null;
        missing[field.ordinal()] += absent && loan.exitBy(i) < 0 ? 1 : 0;
      }
    }
  }

  private static List<Object> findings(Survey survey, ExitInference inference) {
    return List.of(
        survey.summary(inference.decide(survey.absences()), null),
        survey.quality(),
        Objects.requireNonNull(survey.movements().reconcile(Months.EARLIEST, Months.LATEST, null)),
        survey.absences().months().values().stream()
            .map(
                month ->
                    List.of(
                        month.onBook,
                        month.exited,
                        month.absent,
                        month.longestRun,
                        month.gone,
                        month.examples))
            .toList(),
        survey.absences().months().keySet().stream()
            .map(month -> survey.absences().groupGoneAfter(month, 1))
            .toList());
  }

  @Test
  void aProductIsFollowedThroughBatchesThatHaveVeryManyLabels() {
    Random random = new Random(1);
    ParallelSurvey survey = new ParallelSurvey(ECONOMY, null, Workers.CALLING_THREAD);
    for (int id = 0; id < 2_000; id++) {
      Map<String, String> own = new HashMap<>(Map.of("product", id % 50 == 0 ? "AUTO" : "HOME"));
      IntStream.range(0, 60).forEach(i -> own.put("c" + i, String.valueOf(random.nextInt(10_000))));
      LoanRecord first =
          new LoanRecord().loanId("L" + id).month(RandomLoans.FIRST).attributes(Attributes.of(own));
      survey.add(
          LoanHistory.of(
              id % 50 == 0
                  ? List.of(first)
                  : List.of(first, first.copy().month(RandomLoans.FIRST + 1))));
    }

    assertThat(survey.finish().absences().groupGoneAfter(RandomLoans.FIRST, 40))
        .contains(List.of("product", "AUTO"));
  }
}
