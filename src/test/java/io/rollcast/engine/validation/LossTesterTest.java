package io.rollcast.engine.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.Progress;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.severity.SeverityModel;
import io.rollcast.engine.validation.tally.Folds;
import io.rollcast.engine.validation.tally.TransitionSample;
import io.rollcast.engine.validation.verdict.Section;
import io.rollcast.engine.validation.verdict.Thresholds;
import io.rollcast.engine.validation.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** On books whose true LGD is known: 40% of defaults lose nothing, and the others 20% to 80%. */
class LossTesterTest {
  private static final double TRUE_LGD = 0.3;

  private static final Backtest BACKTEST =
      new Backtest(
          "2020-01",
          0,
          Stream.of(12, 36)
              .map(at -> new Backtest.AtHorizon(at, 0, null, null, List.of()))
              .toList(),
          List.of());

  /** Each month, 1% of the loans are lost to view. */
  private static List<LoanHistory> book(int loans, long seed) {
    Random random = new Random(-seed);
    List<LoanHistory> book = new ArrayList<>();
    KnownWorld.TRUE
        .draw(loans, seed)
        .loans()
        .forEach(Progress.NONE, drawn -> book.add(withMoney(drawn, random)));
    return book;
  }

  private static LoanHistory withMoney(LoanHistory drawn, Random random) {
    double opening = 200_000 * Math.exp(0.5 * random.nextGaussian());

    List<LoanRecord> records = new ArrayList<>();
    for (int i = 0; i < drawn.size() && (i == 0 || random.nextDouble() > 0.01); i++) {
      int behind = (int) drawn.number(Field.MONTHS_DELINQUENT, i);
      double owed =
          opening * (1 - Math.pow(1.005, i - behind - 120.0)) / (1 - Math.pow(1.005, -120));
      LoanRecord record =
          new LoanRecord()
              .loanId(drawn.loanId())
              .month(drawn.month(i))
              .number(Field.CREDIT_SCORE, drawn.number(Field.CREDIT_SCORE, i))
              .number(Field.MONTHS_DELINQUENT, behind)
              .number(Field.BALANCE, owed)
              .number(Field.INTEREST_RATE, 6)
              .number(Field.MATURITY_MONTH, KnownWorld.START + 120)
              .ending(behind == 2 ? Ending.of(Exit.DEFAULT) : drawn.ending(i));
      if (behind == 2) {
        record.number(
            Field.LOSS, random.nextDouble() < 0.4 ? 0 : owed * (0.2 + 0.6 * random.nextDouble()));
      }
      records.add(record);
    }
    return LoanHistory.of(records);
  }

  private static LossFindings test(List<LoanHistory> book, KnownWorld model, double lgd) {
    SeverityModel level =
        new SeverityModel(2, List.of(), new double[][] {{lgd}, {lgd}}, 0, null, null);
    return new LossTester(
            Folds.of(model), new LossTester.Lgd(List.of(level), "given", false), BACKTEST)
        .run(
            Partitions.of(
                new TransitionSample(Loans.of(book), month -> true, Economy.EMPTY),
                Workers.CALLING_THREAD),
            Thresholds.DEFAULT,
            false,
            Progress.NONE);
  }

  private static List<Verdict> verdicts(LossFindings found) {
    return found.sections().stream().map(Section::verdict).toList();
  }

  @Test
  void aLargeBookTellsAWrongLgdFromAWrongDefaultRate() {
    List<LoanHistory> book = book(8_000, 1);

    LossFindings sound = test(book, KnownWorld.TRUE, TRUE_LGD);

    LossValidation figures = Objects.requireNonNull(sound.figures());
    assertThat(verdicts(sound)).containsExactly(Verdict.PASS, Verdict.PASS);
    assertThat(figures.realisedLgd()).isCloseTo(TRUE_LGD, within(0.03));
    // Were the loans that went out of view not allowed for, this would be about 0.85.
    assertThat(figures.horizons().get(1).realised() / figures.horizons().get(1).predicted())
        .isCloseTo(1, within(0.1));
    assertThat(verdicts(test(book, KnownWorld.TRUE, 0.56 * TRUE_LGD)))
        .containsExactly(Verdict.FAIL, Verdict.FAIL);
    assertThat(verdicts(test(book, new KnownWorld(-0.7), TRUE_LGD)))
        .containsExactly(Verdict.PASS, Verdict.FAIL);
  }

  @Test
  void thinBooksSeldomFlagTheTruthOrPassALossThatIsFarShort() {
    List<List<LoanHistory>> books = IntStream.range(0, 50).mapToObj(i -> book(300, i)).toList();

    List<List<Verdict>> sound =
        books.stream().map(book -> verdicts(test(book, KnownWorld.TRUE, TRUE_LGD))).toList();
    List<List<Verdict>> wrong =
        books.stream().map(book -> verdicts(test(book, KnownWorld.TRUE, 0.56 * TRUE_LGD))).toList();

    // Two sections at 1% each would flag 1.
    assertThat(sound.stream().filter(each -> each.stream().anyMatch(Verdict::flags)).count())
        .isLessThanOrEqualTo(3);
    assertThat(wrong.stream().filter(each -> each.contains(Verdict.FAIL)).count())
        .isGreaterThan(15);
    assertThat(wrong.stream().filter(each -> each.contains(Verdict.PASS)).count()).isLessThan(4);
  }
}
