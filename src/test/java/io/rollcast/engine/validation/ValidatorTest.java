package io.rollcast.engine.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.validation.tally.Folds;
import io.rollcast.engine.validation.tally.TransitionSample;
import io.rollcast.engine.validation.verdict.Section;
import io.rollcast.engine.validation.verdict.Verdict;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The report passes a true model, and flags each kind of fault in its own section. */
class ValidatorTest {
  private static final KnownWorld WORLD = KnownWorld.TRUE;
  private static final TransitionSample TRAINING = WORLD.draw(3000, 100);

  private static ValidationResult run(Folds folds, TransitionSample scored, Workers workers) {
    ValidationSpec spec = ValidationSpec.defaults().trainedOn(KnownWorld.data(TRAINING, workers));
    return new Validator(
            TrainedModel.given(folds.first(), List.of()),
            folds.rivals().isEmpty() ? spec : spec.against("the rival", folds.rivals().get(0)))
        .validate(KnownWorld.data(scored, workers));
  }

  private static Map<String, Verdict> verdicts(Folds folds, TransitionSample scored) {
    return run(folds, scored, Workers.CALLING_THREAD).sections().stream()
        .filter(section -> !List.of("fit", "stress").contains(section.name()))
        .collect(Collectors.toMap(Section::name, Section::verdict));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void theTrueModelPasses(long seed) {
    assertThat(verdicts(Folds.of(WORLD), WORLD.draw(3000, seed)))
        .hasSize(7)
        .allSatisfy((section, verdict) -> assertThat(verdict).as(section).isEqualTo(Verdict.PASS));
  }

  @Test
  void aShiftedInterceptFailsCalibrationAndLosesToTheTrueModel() {
    assertThat(
            verdicts(
                new Folds(List.of(new KnownWorld(-0.6)), List.of(WORLD), loan -> 0),
                WORLD.draw(3000, 1)))
        .containsEntry("calibration", Verdict.FAIL)
        .containsEntry("backtest", Verdict.FAIL)
        .containsEntry("comparison", Verdict.FAIL)
        .containsEntry("discrimination", Verdict.PASS)
        .containsEntry("drift", Verdict.PASS);
  }

  @Test
  void aBustFailsItsMonthsAndTheBacktest() {
    assertThat(
            verdicts(
                Folds.of(WORLD),
                WORLD.draw(3000, 700, (months, cured) -> months >= 24 ? 1.2 : 0, 1)))
        .containsEntry("segments", Verdict.FAIL)
        .containsEntry("assumptions", Verdict.FAIL)
        .containsEntry("backtest", Verdict.FAIL)
        .containsEntry("drift", Verdict.PASS);
  }

  @Test
  void aDriftedBookFailsDriftAlone() {
    assertThat(verdicts(Folds.of(WORLD), WORLD.draw(3000, 665, (months, cured) -> 0, 1)))
        .allSatisfy(
            (section, verdict) ->
                assertThat(verdict)
                    .as(section)
                    .isEqualTo(section.equals("drift") ? Verdict.FAIL : Verdict.PASS));
  }

  @Test
  void loansThatRememberACureBreakTheMarkovAssumption() {
    Section assumptions =
        run(
                Folds.of(WORLD),
                WORLD.draw(3000, 700, (months, cured) -> cured ? 1.5 : 0, 1),
                Workers.CALLING_THREAD)
            .sections()
            .stream()
            .filter(section -> section.name().equals("assumptions"))
            .findFirst()
            .orElseThrow();

    assertThat(assumptions.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(assumptions.summary()).contains("CURRENT after D30");
  }

  @Test
  void aFewLoansNeverPass() {
    assertThat(verdicts(Folds.of(WORLD), WORLD.draw(20, 1)).values())
        .containsOnly(Verdict.NOT_ENOUGH_DATA);
  }

  @Test
  void threadsChangeNoFigure() {
    ExecutorService threads = Executors.newFixedThreadPool(3);
    try {
      TransitionSample scored = WORLD.draw(3000, 1);
      assertThat(run(Folds.of(WORLD), scored, new Workers(threads, 3)))
          .isEqualTo(run(Folds.of(WORLD), scored, Workers.CALLING_THREAD));
    } finally {
      threads.shutdown();
    }
  }

  /** A double kept for each of the extra 1.6 million transitions would take 12 MB. */
  @Test
  void memoryStaysFlatAsRowsGrowTenfold() {
    assertThat(heldAfterScoring(10) - heldAfterScoring(1)).isLessThan(6L << 20);
  }

  private static long heldAfterScoring(int times) {
    // The same loans each time, so that the smaller run too fills the bins. RankingTest bounds
    // those.
    Loans drawn = new KnownWorld(-50).draw(7000, 1).loans();
    AtomicLong held = new AtomicLong();
    long before = heapInUse();
    run(
        Folds.of(WORLD),
        new TransitionSample(
            (progress, action) -> {
              if (held.get() == 0) {
                IntStream.range(0, times).forEach(time -> drawn.forEach(progress, action));
                held.set(heapInUse());
              }
            },
            month -> true,
            Economy.EMPTY),
        Workers.CALLING_THREAD);
    return held.get() - before;
  }

  /** The serial collector leaves some dead objects in place, except in every fourth collection. */
  private static long heapInUse() {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < 4; i++) {
      System.gc();
      least = Math.min(least, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    }
    return least;
  }
}
