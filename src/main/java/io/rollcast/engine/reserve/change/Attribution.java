package io.rollcast.engine.reserve.change;

import io.rollcast.engine.Progress;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.reserve.ForecastPaths;
import io.rollcast.engine.reserve.ReserveSpec;
import io.rollcast.engine.reserve.method.PortfolioReserve;
import io.rollcast.engine.reserve.method.PreparedMethod;
import io.rollcast.engine.severity.Exposure;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Walks from one reserve to a later one, changing one thing at a time and measuring again. Loans
 * are matched by id. docs/reserves.md says what each step changes.
 */
public record Attribution(Side opening, Side closing) {
  private static final List<String> STEPS =
      List.of("run-off", "new-loans", "status-changes", "economy", "model", "assumptions");

  /** A reserve, and the two parts of its allowance, in currency units. */
  public record Side(ReserveSpec spec, LoanBook book, double modelled, double adjustment) {}

  /** One cause, and the allowance once it and those before it are applied. */
  public record ChangeStep(String step, double amount, double allowance) {}

  /**
   * One way to measure the closing loans.
   *
   * @param statuses of the opening loans, by id
   */
  private record Trial(
      PreparedMethod method,
      Economy economy,
      ForecastPaths forecast,
      Map<String, Exposure.Status> statuses)
      implements Serializable {

    /**
     * The modelled allowance on the loans that continue, then on those that are new.
     *
     * @param asBefore whether to take only those that continue, each with its opening status
     */
    double[] measure(LoanBook book, boolean asBefore, Progress progress) {
      return book.parts()
          .sum(
              (part, site) -> measure(part, asBefore, site),
              Kernels::add,
              progress.named("Measuring each step"));
    }

    private double[] measure(LoanBook.Part part, boolean asBefore, Partitions.Site site) {
      double[] sums = new double[2];
      PortfolioReserve reserve =
          new PortfolioReserve(
              method.cashFlows(),
              forecast.paths(),
              site.workers(),
              valued -> {
                site.progress().report(0, "Measuring each step");
                sums[statuses.containsKey(valued.loan().loanId()) ? 0 : 1] += valued.modelled();
              });
      LoanPartition loans = new LoanPartition(part.stored().loans(), economy);
      method.forEach(
          new LoanBook.Part(part.month(), loans, part.entries()),
          site.progress(),
          asBefore ? loan -> asBefore(loan).ifPresent(reserve::add) : reserve::add);
      reserve.finish();
      return sums;
    }

    private Optional<Exposure> asBefore(Exposure loan) {
      return Optional.ofNullable(statuses.get(loan.loanId()))
          .map(earlier -> loan.withStatus(earlier, economy))
          .filter(then -> then.obstacle(method.basis()) == null);
    }
  }

  /** In the order applied. Their amounts sum to the closing allowance less the opening. */
  public List<ChangeStep> steps(Progress progress) {
    LoanBook before = opening.book;
    LoanBook after = closing.book;
    Map<String, Covariate.Type> attributes = before.attributes();
    attributes.putAll(after.attributes());
    PreparedMethod method =
        PreparedMethod.of(opening.spec.method(), attributes)
            .fittedTo(before.histories(), progress.part(0, 0));
    TransitionModel newModel = PreparedMethod.of(closing.spec.method(), attributes).model();
    Map<String, Exposure.Status> statuses = statuses(method, before, progress.part(0, 0.04));

    // The old economy is the series as they stood then, held since, under the old run's outlooks.
    Economy known =
        before.month() == after.month() ? before.economy() : before.economy().until(before.month());
    Trial then =
        new Trial(method, known, ForecastPaths.of(opening.spec.forecast(), before), statuses);
    ForecastPaths forecast =
        ForecastPaths.of(
            closing.spec.forecast(), opening.spec.forecast(), after.economy(), after.month());
    double[] unchanged = then.measure(after, true, progress.part(0.04, 0.28));
    double[] today = then.measure(after, false, progress.part(0.28, 0.52));
    double[] inNewEconomy =
        new Trial(method, after.economy(), forecast, statuses)
            .measure(after, false, progress.part(0.52, 0.76));
    double[] byNewModel =
        newModel.equals(method.model())
            ? inNewEconomy
            : new Trial(method.with(newModel), after.economy(), forecast, statuses)
                .measure(after, false, progress.part(0.76, 1));

    double[] modelled = {
      opening.modelled,
      unchanged[0],
      unchanged[0] + today[1],
      today[0] + today[1],
      inNewEconomy[0] + inNewEconomy[1],
      byNewModel[0] + byNewModel[1],
      closing.modelled
    };
    List<ChangeStep> steps = new ArrayList<>();
    for (int step = 1; step < modelled.length; step++) {
      steps.add(
          new ChangeStep(
              STEPS.get(step - 1),
              modelled[step] - modelled[step - 1],
              modelled[step] + opening.adjustment));
    }
    steps.add(
        new ChangeStep(
            "adjustments",
            closing.adjustment - opening.adjustment,
            closing.modelled + closing.adjustment));
    return steps;
  }

  private static Map<String, Exposure.Status> statuses(
      PreparedMethod method, LoanBook book, Progress progress) {
    return book.parts()
        .sum(
            (part, site) -> {
              Map<String, Exposure.Status> found = new HashMap<>();
              method.forEach(
                  part, site.progress(), loan -> found.put(loan.loanId(), loan.status()));
              return found;
            },
            Map::putAll,
            progress);
  }
}
