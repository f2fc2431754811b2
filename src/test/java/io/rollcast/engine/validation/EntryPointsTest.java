package io.rollcast.engine.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.projection.MoveFactor;
import io.rollcast.engine.projection.ProjectedLoan;
import io.rollcast.engine.projection.ProjectionResult;
import io.rollcast.engine.projection.ProjectionSpec;
import io.rollcast.engine.projection.Projector;
import io.rollcast.engine.scoring.LoanScore;
import io.rollcast.engine.scoring.ScoreSpec;
import io.rollcast.engine.scoring.Scorer;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Scoring, projecting and validating from plain Java, on a model that is true of its loans. */
class EntryPointsTest {
  private static final KnownWorld MODEL = KnownWorld.TRUE;
  private static final LoanData LOANS =
      KnownWorld.data(MODEL.draw(1500, 1), Workers.CALLING_THREAD);
  private static final LoanBook BOOK = LoanBook.at(YearMonth.of(2020, 6), LOANS);

  @Test
  void aProjectionIsTheSumOfItsLoansScores() {
    List<LoanScore> scores =
        new Scorer(MODEL, ScoreSpec.nextStep().withHorizonMonths(6))
            .score(BOOK).stream()
                .filter(score -> score.refusal() == null && !"DEFAULT".equals(score.state()))
                .toList();
    List<ProjectedLoan> loans = new ArrayList<>();

    ProjectionResult result =
        new Projector(MODEL, ProjectionSpec.ofMonths(6).groupedBy("state"))
            .project(BOOK, Progress.NONE, site -> loans::add);

    assertThat(loans.stream().map(ProjectedLoan::loanId))
        .containsExactlyElementsOf(scores.stream().map(LoanScore::loanId).toList());
    assertThat(result.steps().get(6).loans().get("DEFAULT"))
        .isPositive()
        .isCloseTo(
            scores.stream()
                .mapToDouble(score -> score.atHorizon().getOrDefault("DEFAULT", 0.0))
                .sum(),
            within(1e-9));
    assertThat(result.segments()).hasSize(2);
  }

  @Test
  void aFaultyLoanIsRefusedInItsPlace() {
    LoanRecord sound =
        new LoanRecord()
            .loanId("A")
            .month(KnownWorld.START)
            .number(Field.MONTHS_DELINQUENT, 0)
            .number(Field.CREDIT_SCORE, 700);
    LoanRecord noStatus = new LoanRecord().loanId("B").month(KnownWorld.START);

    List<LoanScore> scores =
        new Scorer(MODEL, ScoreSpec.nextStep())
            .score(LoanBook.of(List.of(noStatus, sound), Economy.EMPTY));

    assertThat(scores.get(0).refusal()).hasMessageContaining("monthsDelinquent");
    assertThat(scores.get(1).nextStep().get("D30")).isCloseTo(0.012 / 1.024, within(1e-15));
  }

  @Test
  void aValidationSaysWhetherItIsInSample() {
    TrainedModel trained = TrainedModel.given(MODEL, List.of());

    ValidationResult seen =
        new Validator(trained, ValidationSpec.defaults().trainedOn(LOANS)).validate(LOANS);
    ValidationResult unknown = new Validator(trained, ValidationSpec.defaults()).validate(LOANS);

    assertThat(seen.summary()).startsWith("In sample");
    assertThat(unknown.inSample()).isFalse();
    assertThat(unknown.warnings()).anyMatch(warning -> warning.contains("were not given"));
  }

  @Test
  void aSpecCannotBeBuiltWrong() {
    assertThatThrownBy(() -> ScoreSpec.nextStep().withHorizonMonths(0))
        .hasMessage("horizonMonths is 0; give 1 or more.");
    assertThatThrownBy(() -> ProjectionSpec.toMaturity().frozen())
        .hasMessage("months is required.");
    assertThatThrownBy(() -> MoveFactor.of("PREPAID", -1)).isInstanceOf(Refusal.class);
    assertThatThrownBy(() -> BacktestSpec.over(361)).isInstanceOf(Refusal.class);
  }
}
