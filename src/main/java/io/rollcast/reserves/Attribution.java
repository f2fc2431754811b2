package io.rollcast.reserves;

import io.rollcast.engine.Progress;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.reserve.PortfolioReserve;
import io.rollcast.engine.severity.Exposure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Walks from one run to another, changing one thing at a time and measuring again. */
record Attribution(RunInputs before, RunInputs after, Workers workers) {
  private static final List<String> STEPS =
      List.of(
          "run-off",
          "new-loans",
          "status-changes",
          "economy",
          "model",
          "assumptions",
          "adjustments");

  List<ReserveChange.ChangeStep> steps(
      ReserveReport opening, ReserveReport closing, Progress progress) {
    TransitionModel oldModel = before.version().model();
    Map<String, Exposure.Status> statuses = new HashMap<>();
    before
        .portfolio()
        .forEach(
            oldModel,
            before.economy(),
            before.request().measuredBy(),
            progress.part(0, 0.04),
            loan -> statuses.put(loan.loanId(), loan.status()),
            (reason, last) -> {});

    // The old economy is the series as they stood then, held since, under the old run's outlooks.
    Economy known =
        before.request().month() == after.request().month()
            ? before.economy()
            : before.economy().until(before.request().month());
    Forecast oldForecast = before.forecast();
    Forecast newForecast =
        Forecast.of(after.request(), after.scenarios(), before.request(), after.economy());
    double[] unchanged =
        measure(
            oldModel,
            known,
            oldForecast,
            progress.part(0.04, 0.28),
            statuses.keySet(),
            loan -> {
              Exposure.Status earlier = statuses.get(loan.loanId());
              Exposure as = earlier == null ? null : loan.withStatus(earlier, known);
              return as == null || as.obstacle(before.request().measuredBy()) != null ? null : as;
            });
    double[] today =
        measure(
            oldModel,
            known,
            oldForecast,
            progress.part(0.28, 0.52),
            statuses.keySet(),
            loan -> loan);
    double[] newEconomy =
        measure(
            oldModel,
            after.economy(),
            newForecast,
            progress.part(0.52, 0.76),
            statuses.keySet(),
            loan -> loan);
    double[] newModel =
        before.version().key().equals(after.version().key())
            ? newEconomy
            : measure(
                after.version().model(),
                after.economy(),
                newForecast,
                progress.part(0.76, 1),
                statuses.keySet(),
                loan -> loan);

    double[] modelled = {
      opening.modelled(),
      unchanged[0],
      unchanged[0] + today[1],
      today[0] + today[1],
      newEconomy[0] + newEconomy[1],
      newModel[0] + newModel[1],
      closing.modelled()
    };
    List<ReserveChange.ChangeStep> steps = new ArrayList<>();
    for (int step = 1; step < modelled.length; step++) {
      steps.add(
          new ReserveChange.ChangeStep(
              STEPS.get(step - 1),
              modelled[step] - modelled[step - 1],
              modelled[step] + opening.adjustment()));
    }
    steps.add(
        new ReserveChange.ChangeStep(
            STEPS.get(STEPS.size() - 1),
            closing.adjustment() - opening.adjustment(),
            closing.allowance()));
    return steps;
  }

  /**
   * The later run's loans under the earlier run's method and severity: the allowance on those that
   * continue, then on those that are new.
   *
   * @param as what to measure in a loan's place; null for nothing
   */
  private double[] measure(
      TransitionModel model,
      Economy economy,
      Forecast forecast,
      Progress progress,
      Set<String> continuing,
      Function<Exposure, @Nullable Exposure> as) {
    double[] sums = new double[2];
    Map<String, Covariate.Type> attributes = before.portfolio().attributes();
    attributes.putAll(after.portfolio().attributes());
    PortfolioReserve reserve =
        new PortfolioReserve(
            before.measure(model, attributes),
            forecast.outlooks(),
            workers,
            valued -> {
              progress.report(0, "Measuring each step");
              sums[continuing.contains(valued.loan().loanId()) ? 0 : 1] += valued.modelled();
            });
    after
        .portfolio()
        .forEach(
            model,
            economy,
            before.request().measuredBy(),
            progress.named("Measuring each step"),
            loan -> Optional.ofNullable(as.apply(loan)).ifPresent(reserve::add),
            (reason, last) -> {});
    reserve.finish();
    return sums;
  }
}
