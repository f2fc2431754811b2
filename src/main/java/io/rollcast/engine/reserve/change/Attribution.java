package io.rollcast.engine.reserve.change;

import io.rollcast.engine.Progress;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.reserve.ForecastPaths;
import io.rollcast.engine.reserve.ReserveSpec;
import io.rollcast.engine.reserve.method.Assigned;
import io.rollcast.engine.reserve.method.LoanMeasure;
import io.rollcast.engine.reserve.method.PortfolioReserve;
import io.rollcast.engine.reserve.pool.PoolSorter;
import io.rollcast.engine.reserve.pool.PreparedPools;
import io.rollcast.engine.reserve.stage.StageCause;
import io.rollcast.engine.severity.Exposure;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Walks from one reserve to a later one, changing one thing at a time and measuring again. Loans
 * are matched by id. docs/reserves.md says what each step changes.
 */
public record Attribution(Side opening, Side closing) {
  private static final String LEFT_SCOPE = "left-scope";
  private static final String CHANGED_TERMS = "changed-terms";
  private static final List<String> STEPS =
      List.of(
          LEFT_SCOPE,
          "run-off",
          "new-loans",
          CHANGED_TERMS,
          "status-changes",
          "economy",
          "model",
          "assumptions");

  /** What is kept of a loan in the opening reserve. */
  private record Opened(
      int pool,
      @Nullable StageCause stage,
      Exposure.Status status,
      OpeningTerms terms,
      double share)
      implements Serializable {}

  /** Which loans a trial takes, and with what from the opening reserve. */
  private enum View {
    /** Those that continue, with their opening pool, stage, status and terms. */
    AS_BEFORE,
    /** Those that continue, with their opening pool, stage and status. */
    NEW_TERMS,
    TODAY
  }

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
      PreparedPools pools, Economy economy, ForecastPaths forecast, Map<String, Opened> statuses)
      implements Serializable {

    /**
     * The modelled allowance on the loans that continue, then on those that are new; then how many
     * had their terms put back.
     */
    double[] measure(LoanBook book, View view, Progress progress) {
      return book.parts()
          .sum(
              (part, site) -> measure(part, view, site),
              Kernels::add,
              progress.named("Measuring each step"));
    }

    private double[] measure(LoanBook.Part part, View view, Partitions.Site site) {
      double[] sums = new double[3];
      List<LoanMeasure> measures = pools.measures();
      PortfolioReserve reserve =
          new PortfolioReserve(
              measures,
              pools.stager(),
              forecast.paths(),
              site.workers(),
              valued -> {
                site.progress().report(0, "Measuring each step");
                sums[statuses.containsKey(valued.loan().loanId()) ? 0 : 1] += valued.modelled();
              });
      LoanPartition loans = new LoanPartition(part.stored().loans(), economy);
      Consumer<Assigned> add =
          assigned -> {
            Exposure loan = assigned.loan();
            Opened opened = statuses.get(loan.loanId());
            if (view == View.TODAY) {
              reserve.add(assigned);
            } else if (opened != null) {
              Exposure then = loan.withStatus(opened.status, economy);
              if (view == View.AS_BEFORE && opened.terms.differIn(loan)) {
                then = then.amended(opened.terms::restore, economy);
                sums[2]++;
              }
              if (measures.get(assigned.measure()).obstacle(then) == null) {
                reserve.add(assigned.with(then, opened.stage));
              }
            }
          };
      new PoolSorter(
              pools,
              loanId -> view == View.TODAY ? null : openingPool(loanId),
              add,
              PoolSorter.Unmeasured.IGNORED)
          .sort(new LoanBook.Part(part.month(), loans, part.entries()), site.progress());
      reserve.finish();
      return sums;
    }

    private @Nullable Integer openingPool(String loanId) {
      Opened opened = statuses.get(loanId);
      return opened == null ? null : opened.pool;
    }
  }

  /** In the order applied. Their amounts sum to the closing allowance less the opening. */
  public List<ChangeStep> steps(Progress progress) {
    LoanBook before = opening.book;
    LoanBook after = closing.book;
    Map<String, Covariate.Type> attributes = before.attributes();
    attributes.putAll(after.attributes());
    ForecastPaths oldPaths = ForecastPaths.of(opening.spec.forecast(), before);
    PreparedPools oldPools =
        opening.spec.prepare(attributes, oldPaths).fittedTo(before, progress.part(0, 0));
    PreparedPools newPools = closing.spec.prepare(attributes, oldPaths);
    // A kind of loan that the opening pools did not foresee is measured as it is at the close.
    PreparedPools pools =
        oldPools.takesEveryLoan()
            ? oldPools
            : oldPools.thenThoseOf(newPools.fittedTo(after, progress.part(0, 0)));
    PreparedPools remodelled = pools.withModelsOf(newPools);
    Map<String, Opened> statuses = statuses(oldPools, oldPaths, before, progress.part(0, 0.04));
    Map<String, Double> shares = new HashMap<>();
    statuses.forEach((loanId, opened) -> shares.put(loanId, opened.share));
    Map<String, Double> left = LeftScope.parts(pools, shares, after, progress.part(0.04, 0.04));
    double released =
        left.isEmpty()
            ? 0
            : LeftScope.allowance(left, oldPools, oldPaths, before, progress.part(0.04, 0.04));

    // The old economy is the series as they stood then, held since, under the old run's outlooks.
    Economy known =
        before.month() == after.month() ? before.economy() : before.economy().until(before.month());
    Trial then = new Trial(pools, known, oldPaths, statuses);
    ForecastPaths forecast =
        ForecastPaths.of(
            closing.spec.forecast(), opening.spec.forecast(), after.economy(), after.month());
    double[] unchanged = then.measure(after, View.AS_BEFORE, progress.part(0.04, 0.2));
    boolean termsChanged = unchanged[2] > 0;
    double[] onNewTerms =
        termsChanged ? then.measure(after, View.NEW_TERMS, progress.part(0.2, 0.28)) : unchanged;
    double[] today = then.measure(after, View.TODAY, progress.part(0.28, 0.52));
    double[] inNewEconomy =
        new Trial(pools, after.economy(), forecast, statuses)
            .measure(after, View.TODAY, progress.part(0.52, 0.76));
    double[] byNewModel =
        remodelled.equals(pools)
            ? inNewEconomy
            : new Trial(remodelled, after.economy(), forecast, statuses)
                .measure(after, View.TODAY, progress.part(0.76, 1));

    double[] modelled = {
      opening.modelled,
      opening.modelled - released,
      unchanged[0],
      unchanged[0] + today[1],
      onNewTerms[0] + today[1],
      today[0] + today[1],
      inNewEconomy[0] + inNewEconomy[1],
      byNewModel[0] + byNewModel[1],
      closing.modelled
    };
    List<ChangeStep> steps = new ArrayList<>();
    for (int step = 1; step < modelled.length; step++) {
      String name = STEPS.get(step - 1);
      if ((!termsChanged && name.equals(CHANGED_TERMS))
          || (left.isEmpty() && name.equals(LEFT_SCOPE))) {
        continue;
      }
      steps.add(
          new ChangeStep(
              name, modelled[step] - modelled[step - 1], modelled[step] + opening.adjustment));
    }
    steps.add(
        new ChangeStep(
            "adjustments",
            closing.adjustment - opening.adjustment,
            closing.modelled + closing.adjustment));
    return steps;
  }

  /** Only a stage needs the loans to be measured. */
  private static Map<String, Opened> statuses(
      PreparedPools pools, ForecastPaths forecast, LoanBook book, Progress progress) {
    return book.parts()
        .sum(
            (part, site) -> {
              Map<String, Opened> found = new HashMap<>();
              BiConsumer<Assigned, @Nullable StageCause> keep =
                  (each, stage) ->
                      found.put(
                          each.loan().loanId(),
                          new Opened(
                              each.pool(),
                              stage,
                              each.loan().status(),
                              new OpeningTerms(each.loan()),
                              each.loan().position().share()));
              PortfolioReserve staged =
                  new PortfolioReserve(
                      pools.measures(),
                      pools.stager(),
                      forecast.paths(),
                      site.workers(),
                      valued -> keep.accept(valued.assigned(), valued.stage()));
              pools.forEach(
                  part,
                  site.progress(),
                  pools.stager() == null ? each -> keep.accept(each, null) : staged::add);
              staged.finish();
              return found;
            },
            Map::putAll,
            progress);
  }
}
