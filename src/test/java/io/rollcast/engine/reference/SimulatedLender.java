package io.rollcast.engine.reference;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.economy.Scenario;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.model.logit.Equation;
import io.rollcast.engine.model.logit.LogitModel;
import io.rollcast.engine.projection.IntervalSpec;
import io.rollcast.engine.reserve.AllowanceInterval;
import io.rollcast.engine.reserve.EconomicForecast;
import io.rollcast.engine.reserve.ReserveCalculator;
import io.rollcast.engine.reserve.ReserveSpec;
import io.rollcast.engine.reserve.method.ExpectedLoss;
import io.rollcast.engine.reserve.method.SeveritySpec;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.training.CredibilitySpec;
import io.rollcast.engine.training.ModelSpec;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A simulated lender whose loans move by a model of its own, which is near the reference but not
 * it.
 */
final class SimulatedLender {

  static final StateScheme SCHEME = StateScheme.delinquency();
  static final LogitModel REFERENCE = (LogitModel) CredibilitySpec.reference().model();
  static final YearMonth AS_OF = YearMonth.of(2024, 12);

  private static final int LAST = Months.of(2024, 12);
  private static final int SERIES_MONTHS = 300;

  final LogitModel truth;
  final LoanData loans;

  private final Random random;
  private final Economy economy;

  /**
   * Draws a history that ends in {@link #AS_OF}.
   *
   * @param odds of missing a payment, over the reference's
   * @param strays the standard deviation of the other levels about the reference's, and of the log
   *     of each effect
   */
  SimulatedLender(long seed, int count, int months, double odds, double strays, boolean cycle) {
    random = new Random(seed);
    economy = economy(cycle);
    truth =
        new LogitModel(
            SCHEME,
            1,
            false,
            false,
            REFERENCE.inputs(),
            REFERENCE.equations().stream().map(each -> strayed(each, odds, strays)).toList(),
            List.of());
    loans =
        LoanData.of(
            IntStream.range(0, count).mapToObj(number -> loan(number, LAST - months + 1)).toList(),
            economy);
  }

  /** At a severity of 0.3, with the economy held still or put under stress. */
  double allowance(TransitionModel model, boolean stressed) {
    Scenario bust =
        new Scenario(
            Map.of(),
            Map.of(
                "hpi",
                new Scenario.Shock(-25, 24, true),
                "unemployment",
                new Scenario.Shock(5, 24, false)));
    EconomicForecast forecast =
        stressed ? EconomicForecast.of("bust", bust, 1) : EconomicForecast.unchanged();
    return new ReserveCalculator(
            ReserveSpec.of(new ExpectedLoss(model, SeveritySpec.fixed(0.3)), forecast))
        .calculate(LoanBook.at(AS_OF, loans))
        .allowance();
  }

  AllowanceInterval interval(TransitionModel model) {
    ReserveSpec spec =
        ReserveSpec.of(
            new ExpectedLoss(model, SeveritySpec.fixed(0.3)), EconomicForecast.unchanged());
    return new ReserveCalculator(spec.withIntervals(IntervalSpec.DEFAULT))
        .calculate(LoanBook.at(AS_OF, loans))
        .interval();
  }

  TrainedModel train(ModelSpec spec) {
    return spec.train(TrainingData.of(loans), Progress.NONE);
  }

  private Equation strayed(Equation equation, double odds, double strays) {
    double[] coefficients = equation.coefficients().clone();
    for (int p = 0; p < coefficients.length; p++) {
      double noise = strays * random.nextGaussian();
      boolean misses =
          equation.from() == SCHEME.ofDaysPastDue(0)
              && equation.others()[equation.layout().outcomeOf(p)] > equation.from();
      coefficients[p] =
          equation.layout().columnOf(p) > 0
              ? coefficients[p] * Math.exp(noise)
              : coefficients[p] + (misses ? Math.log(odds) : noise);
    }
    return new Equation(
        equation.from(),
        equation.reference(),
        equation.others(),
        equation.layout(),
        equation.columns(),
        coefficients,
        equation.covariance(),
        equation.ranges());
  }

  /** Calm years, or waves of boom and bust eight years long. */
  private Economy economy(boolean cycle) {
    double phase = 7 * random.nextDouble();
    IntToDoubleFunction wave = month -> (cycle ? 1 : 0.12) * Math.sin(phase + month / 15.0);
    return new Economy(
        List.of(
            series(
                "hpi", month -> 100 * Math.exp(0.002 * month + 0.18 * wave.applyAsDouble(month))),
            series(
                "unemployment",
                month -> 5.5 - 2.5 * wave.applyAsDouble(month + 6) + 0.1 * random.nextGaussian()),
            series("mortgageRate", month -> 5 + 0.7 * Math.sin(phase + month / 23.0))),
        Map.of());
  }

  private static PublishedSeries series(String name, IntToDoubleFunction value) {
    return new PublishedSeries(
        name,
        "US",
        "simulated",
        1,
        LAST - SERIES_MONTHS + 1,
        IntStream.range(0, SERIES_MONTHS).mapToDouble(value).toArray());
  }

  /** A loan that is current when first seen, at the history's start or when it is made. */
  private LoanHistory loan(int number, int start) {
    int made = start - 96 + random.nextInt(96 + LAST - start - 2);
    LoanRecord terms =
        new LoanRecord()
            .number(
                Field.CREDIT_SCORE,
                Math.rint(Math.min(840, Math.max(560, 700 + 55 * random.nextGaussian()))))
            .number(
                Field.ORIGINAL_LTV,
                Math.rint(Math.min(97, Math.max(30, 78 + 12 * random.nextGaussian()))))
            .number(Field.DTI, 20 + random.nextInt(31))
            .number(
                Field.ORIGINAL_BALANCE,
                1000 * Math.rint(200 * Math.exp(0.4 * random.nextGaussian())))
            .number(
                Field.INTEREST_RATE,
                economy.region(null, null).mortgageRate().at(made)
                    + 0.2
                    + 0.3 * random.nextGaussian());
    double growth = 1 + terms.number(Field.INTEREST_RATE) / 1200;
    List<LoanRecord> months = new ArrayList<>();
    State state = State.behind(0);
    boolean marked = false;
    for (int month = Math.max(start, made + 1); month <= LAST; month++) {
      int behind = state.role() == State.Role.DEFAULT ? 7 : state.monthsBehind();
      marked |= behind >= 2;
      double owed =
          (Math.pow(growth, 360) - Math.pow(growth, Math.max(0, month - made - 1 - behind)))
              / (Math.pow(growth, 360) - 1);
      LoanRecord record = new LoanRecord().loanId("L" + number).month(month);
      Stream.of(
              Field.CREDIT_SCORE,
              Field.ORIGINAL_LTV,
              Field.DTI,
              Field.ORIGINAL_BALANCE,
              Field.INTEREST_RATE)
          .forEach(field -> record.number(field, terms.number(field)));
      months.add(
          record
              .number(Field.FIRST_PAYMENT_MONTH, made + 2)
              .number(Field.TERM_MONTHS, 360)
              .number(Field.MONTHS_DELINQUENT, behind)
              .number(Field.EVER_DELINQUENT, marked ? 1 : 0)
              .number(Field.BALANCE, owed * terms.number(Field.ORIGINAL_BALANCE)));
      if (state.absorbs()) {
        record.ending(Ending.of(behind == 7 ? Exit.DEFAULT : Exit.PREPAID));
        break;
      }
      state = next(months, state);
    }
    return LoanHistory.of(months);
  }

  private State next(List<LoanRecord> months, State from) {
    List<LoanRecord> year = months.subList(Math.max(0, months.size() - 12), months.size());
    double[][] chances = new double[SCHEME.size()][1];
    LoanMonth at = new LoanMonth(new LoanFacts(LoanHistory.of(year), economy), year.size() - 1);
    truth.probabilities(
        SCHEME.states().indexOf(from), new LoanBlock(List.of(at), Outlook.FLAT), chances);
    double left = random.nextDouble();
    for (int to = 0; to < chances.length; to++) {
      left -= chances[to][0];
      if (left < 0) {
        return SCHEME.state(to);
      }
    }
    return from;
  }
}
