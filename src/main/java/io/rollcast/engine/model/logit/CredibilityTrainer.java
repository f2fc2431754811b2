package io.rollcast.engine.model.logit;

import io.rollcast.engine.Progress;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.StandIns;
import io.rollcast.engine.covariate.design.StateRows;
import io.rollcast.engine.covariate.design.TrainingRows;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.model.fit.TrainingInputs;
import io.rollcast.engine.model.report.CredibilityReport;
import io.rollcast.engine.reference.ReferenceCard;
import io.rollcast.engine.reference.ReferenceVersion;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;

/**
 * Starts from the reference, and learns only what a lender's history can teach. Each coefficient is
 * the mode under a normal prior about the reference's, so its weight fades as events accumulate.
 */
public record CredibilityTrainer(StateScheme scheme, ReferenceVersion version) {

  /** A cycle has this share of its months in a bust, and as many in a boom. */
  private static final double CYCLE_SHARE = 0.05;

  /** House prices' fall in a bust, and rise in a boom, in percent over two years. */
  private static final double CYCLE_PRICES = 5;

  /** The least standard deviation of a cycle's unemployment, in percentage points. */
  private static final double CYCLE_UNEMPLOYMENT = 1;

  /** The least change in a level, in log-odds, that is worth a second fit. */
  private static final double WORTH_REFITTING = 0.005;

  public TrainedModel train(TrainingData data, Progress progress) {
    List<Input> inputs = inputs();
    TrainingRows rows = TrainingInputs.gather(scheme, false, data, inputs, progress.part(0, 0.5));
    List<Warning> warnings = ofUnknowns(inputs, rows::missing, rows.size(), data.economy());
    boolean cycle = holdsCycle(rows.from(scheme.ofDaysPastDue(0)));
    List<CredibilityFitter.Result> fits = new ArrayList<>();
    double done = 0;
    for (int from : scheme.live()) {
      double share = (double) rows.from(from).size() / (double) rows.size();
      fits.add(
          fit(from, rows.from(from), cycle, 0, progress.part(0.5, 1).part(done, done + share)));
      done += share;
    }
    if (version != ReferenceVersion.V1) {
      heedDepartures(fits, rows, cycle, progress.part(1, 1));
    }
    CredibilityReport report = new CredibilityAccount(scheme, fits, cycle).report();
    return new TrainedModel(
            new LogitModel(
                scheme,
                1,
                false,
                false,
                inputs,
                fits.stream().map(CredibilityFitter.Result::equation).toList(),
                List.of()),
            fits.stream().map(CredibilityFitter.Result::report).toList(),
            null,
            TrainingInputs.regions(rows.coverage(), inputs, data.economy(), warnings),
            warnings)
        .with(report)
        .with(ReferenceCard.card(version, report));
  }

  /**
   * Fits again about a prior that has moved, so that data which reject the reference win. Falling
   * behind departs by itself, and the late states all together.
   */
  private void heedDepartures(
      List<CredibilityFitter.Result> fits, TrainingRows rows, boolean cycle, Progress progress) {
    int current = scheme.ofDaysPastDue(0);
    Map<Boolean, Departure> byLateness =
        fits.stream()
            .collect(
                Collectors.toMap(
                    fit -> fit.equation().from() != current,
                    CredibilityFitter.Result::departure,
                    Departure::plus));
    fits.replaceAll(
        fit -> {
          int from = fit.equation().from();
          double shift = byLateness.getOrDefault(from != current, Departure.NONE).expected();
          double priorsShare =
              fit.learnt().stream()
                  .filter(
                      each ->
                          each.part() == CredibilityFitter.Part.LEVEL
                              && scheme.state(each.to()).role() != State.Role.PREPAID)
                  .mapToDouble(each -> 1 - each.share())
                  .max()
                  .orElse(0);
          return Math.abs(shift) * priorsShare < WORTH_REFITTING
              ? fit
              : fit(from, rows.from(from), cycle, shift, progress);
        });
  }

  private CredibilityFitter.Result fit(
      int from, StateRows rows, boolean cycle, double departure, Progress progress) {
    Equation reference = ReferenceLogit.of(version).equation(scheme, from);
    if (rows.size() == 0) {
      return new CredibilityFitter.Result(
          reference,
          ReferenceLogit.report(scheme, reference),
          Arrays.stream(reference.others())
              .mapToObj(
                  to -> new CredibilityFitter.Learnt(from, to, CredibilityFitter.Part.LEVEL, 0, 0))
              .toList(),
          Departure.NONE);
    }
    StateRows filled = rows.imputed(inputs());
    CredibilityFitter.Result result =
        new CredibilityFitter(scheme, inputs(), reference, filled, cycle).fit(departure, progress);
    filled.release();
    return result;
  }

  /**
   * Warns of the series that are not loaded, and of the other inputs that some of the rows lack.
   */
  static List<Warning> ofUnknowns(
      List<Input> inputs, IntToLongFunction missing, long rows, Economy economy) {
    List<Warning> warnings =
        new ArrayList<>(StandIns.withoutSeries(inputs, economy).stream().toList());
    for (int index = 0; index < inputs.size(); index++) {
      String series = inputs.get(index).covariate().series();
      if (series == null || economy.has(series)) {
        TrainingInputs.checkKnown(
            inputs.get(index), missing.applyAsLong(index), rows, economy, false, false, warnings);
      }
    }
    return warnings;
  }

  private List<Input> inputs() {
    return ReferenceLogit.of(version).inputs();
  }

  private boolean holdsCycle(StateRows current) {
    int prices = Input.indexOf(inputs(), "hpiChange24m");
    double enough = Math.max(1, CYCLE_SHARE * (double) current.size());
    return current.moments(prices, growth -> growth <= -CYCLE_PRICES).count() >= enough
        && current.moments(prices, growth -> growth >= CYCLE_PRICES).count() >= enough
        && current.moments(Input.indexOf(inputs(), "unemployment")).standardDeviation()
            >= CYCLE_UNEMPLOYMENT;
  }
}
