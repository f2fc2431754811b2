import io.rollcast.engine.*;
import io.rollcast.engine.book.*;
import io.rollcast.engine.covariate.*;
import io.rollcast.engine.economy.*;
import io.rollcast.engine.loan.*;
import io.rollcast.engine.model.*;
import io.rollcast.engine.model.fit.*;
import io.rollcast.engine.projection.*;
import io.rollcast.engine.reserve.*;
import io.rollcast.engine.reserve.method.*;
import io.rollcast.engine.scoring.*;
import io.rollcast.engine.state.*;
import io.rollcast.engine.training.*;
import io.rollcast.engine.validation.*;
import java.time.YearMonth;
import java.util.*;
import java.util.stream.IntStream;

/** Simulates 3,000 loans, trains a model on them, and scores, projects, validates and reserves. */
public class Example {
  static final int FIRST = Months.of(2017, 1);

  public static void main(String[] arguments) {
    double[] prices = IntStream.range(0, 48).mapToDouble(month -> 100 + month / 4.0).toArray();
    Economy economy =
        new Economy(List.of(new PublishedSeries("hpi", "US", "own", 1, FIRST - 12, prices)), Map.of());
    Random random = new Random(1);
    LoanData loans = LoanData.of(IntStream.range(0, 3000).mapToObj(i -> loan(i, random)).toList(), economy);
    LoanBook book = LoanBook.at(YearMonth.of(2019, 12), loans);

    ModelSpec logit = LogitSpec.of(StateScheme.delinquency()).withTerms("creditScore", "currentLtv");
    TrainedModel trained = logit.train(TrainingData.of(loans), Progress.NONE);
    TransitionModel model = trained.model();

    LoanScore first = new Scorer(model, ScoreSpec.nextStep().withHorizonMonths(12)).score(book).get(0);
    print("%s defaults within a year: %.4f", first.loanId(), first.atHorizon().get("DEFAULT"));

    Scenario calm = new Scenario(Map.of(), Map.of("hpi", new Scenario.Shock(6, 24, true)));
    Scenario bust = new Scenario(Map.of(), Map.of("hpi", new Scenario.Shock(-25, 24, true)));
    ProjectionResult future = new Projector(model, ProjectionSpec.ofMonths(24).under(bust)).project(book);
    print("Defaults in two years of a bust: %.0f", future.steps().get(24).loans().get("DEFAULT"));

    ValidationResult check = new Validator(trained, ValidationSpec.defaults()).validate(loans);
    print("Log loss: %.4f", check.evaluation().logLoss());

    ReserveMethod method = new DiscountedCashFlow(model, SeveritySpec.fixed(0.20).withLagMonths(12));
    EconomicForecast forecast =
        EconomicForecast.of("calm", calm, 0.8).and("bust", bust, 0.2).reverting(new Reversion(24, 12));
    ReserveSpec spec = ReserveSpec.of(method, forecast).groupedBy("propertyState");
    print("Allowance: %,.0f", new ReserveCalculator(spec).calculate(book).allowance());
  }

  /** Up to three years of one loan. A low score or a high LTV makes it likelier to fall behind. */
  static LoanHistory loan(int number, Random random) {
    int score = 620 + random.nextInt(180);
    int ltv = 60 + random.nextInt(38);
    List<LoanRecord> months = new ArrayList<>();
    for (int month = 0, behind = 0; month < 36; month++) {
      LoanRecord record =
          new LoanRecord().loanId("L" + number).month(FIRST + month)
              .number(Field.MONTHS_DELINQUENT, behind).number(Field.BALANCE, 200_000 - 250 * month)
              .number(Field.ORIGINAL_BALANCE, 200_000).number(Field.INTEREST_RATE, 5)
              .number(Field.FIRST_PAYMENT_MONTH, FIRST + 1).number(Field.TERM_MONTHS, 360)
              .number(Field.CREDIT_SCORE, score).number(Field.ORIGINAL_LTV, ltv)
              .text(Field.PROPERTY_STATE, number % 2 == 0 ? "OH" : "TX");
      months.add(record);
      if (behind == 7 || (month > 0 && behind == 0 && random.nextDouble() < 0.01)) {
        record.ending(Ending.of(behind == 7 ? Exit.DEFAULT : Exit.PREPAID));
        break;
      }
      double slips = behind > 0 ? 0.7 : 0.005 * Math.exp((700 - score) / 80.0 + (ltv - 80) / 25.0);
      behind = random.nextDouble() < slips ? behind + 1 : 0;
    }
    return LoanHistory.of(months);
  }

  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
