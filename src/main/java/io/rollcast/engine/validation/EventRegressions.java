package io.rollcast.engine.validation;

import io.rollcast.engine.Progress;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.design.TransitionBlocks;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.validation.tally.Evaluator;
import io.rollcast.engine.validation.tally.TransitionSample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * Scores several models of one live state on the same transitions, and regresses each cause's
 * events on each model's predictions.
 */
public final class EventRegressions {
  /**
   * The least-squares line of one cause's events on their predicted probabilities. A calibrated
   * model has a slope of 1.
   *
   * @param rSquared null, as is the slope, where the events or the predictions do not vary
   */
  public record EventRegression(
      long events, double predictedEvents, @Nullable Double rSquared, @Nullable Double slope) {}

  /**
   * One model's showing.
   *
   * @param logLossChange against the first model; negative is better
   * @param logLossChangeError its standard error, with each loan as one draw
   */
  public record Showing(
      double logLoss,
      double logLossChange,
      double logLossChangeError,
      Map<String, EventRegression> causes) {}

  private final List<TransitionModel> models;
  private final StateScheme scheme;

  /** By model, then next state. */
  private final SimpleRegression[][] regressions;

  private final double[][] predicted;
  private final long[] events;

  /** By loan: each model's loss, and then the loan's transitions. */
  private final List<double[]> losses = new ArrayList<>();

  public EventRegressions(List<TransitionModel> models, TransitionSample data, Progress progress) {
    this.models = models;
    scheme = models.get(0).scheme();
    regressions = new SimpleRegression[models.size()][];
    Arrays.setAll(
        regressions,
        m ->
            Stream.generate(SimpleRegression::new)
                .limit(scheme.size())
                .toArray(SimpleRegression[]::new));
    predicted = new double[models.size()][scheme.size()];
    events = new long[scheme.size()];
    TransitionBlocks blocks = new TransitionBlocks(scheme, data.months(), false, this::add);
    data.loans().forEach(progress, loan -> blocks.add(new LoanFacts(loan, data.economy())));
    blocks.finish();
  }

  private void add(TransitionBlocks.Block block) {
    int n = block.to().length;
    for (int i = 0; i < n; i++) {
      if (block.loan()[i] == losses.size()) {
        losses.add(new double[models.size() + 1]);
      }
      losses.get(block.loan()[i])[models.size()]++;
      events[block.to()[i]]++;
    }
    double[][] probabilities = new double[scheme.size()][n];
    for (int m = 0; m < models.size(); m++) {
      models.get(m).probabilities(block.from(), block.loans(), probabilities);
      for (int i = 0; i < n; i++) {
        losses.get(block.loan()[i])[m] -=
            Math.log(Math.max(Evaluator.FLOOR, probabilities[block.to()[i]][i]));
        for (int to = 0; to < scheme.size(); to++) {
          regressions[m][to].addData(probabilities[to][i], block.to()[i] == to ? 1 : 0);
          predicted[m][to] += probabilities[to][i];
        }
      }
    }
  }

  public long observations() {
    return Arrays.stream(events).sum();
  }

  public Showing of(int model) {
    double n = (double) observations();
    double change = losses.stream().mapToDouble(loan -> loan[model] - loan[0]).sum() / n;
    double squares =
        losses.stream()
            .mapToDouble(loan -> Math.pow(loan[model] - loan[0] - change * loan[models.size()], 2))
            .sum();
    Map<String, EventRegression> causes = new LinkedHashMap<>();
    for (int to = 0; to < scheme.size(); to++) {
      if (scheme.state(to).absorbs() && (events[to] > 0 || predicted[model][to] > 0)) {
        SimpleRegression line = regressions[model][to];
        boolean varies = Double.isFinite(line.getSlope() + line.getRSquare());
        causes.put(
            scheme.state(to).name(),
            new EventRegression(
                events[to],
                predicted[model][to],
                varies ? line.getRSquare() : null,
                varies ? line.getSlope() : null));
      }
    }
    return new Showing(
        losses.stream().mapToDouble(loan -> loan[model]).sum() / n,
        change,
        Math.sqrt(squares * losses.size() / (losses.size() - 1)) / n,
        causes);
  }
}
