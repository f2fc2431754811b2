package io.rollcast.engine.model;

import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.Labels;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.PaymentCovariates;
import io.rollcast.engine.covariate.design.DesignColumn;
import io.rollcast.engine.covariate.design.TermPart;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.state.StateScheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Splits a loan's log-odds among its covariates. An interaction is shared by Shapley's rule. */
public final class Contributions {
  private static final int REASONS = 4;

  /** In log-odds: about 1% of the odds. */
  private static final double WORTH_NAMING = 0.01;

  private Contributions() {}

  /**
   * The log-odds of one next state, in natural units. The slopes are those of the first columns.
   */
  public record Predictor(int to, double intercept, double[] slopes) {}

  public static Explanation of(
      TransitionModel model,
      int from,
      LoanBlock loan,
      int reference,
      List<DesignColumn> columns,
      List<Predictor> predictors) {
    List<Input> inputs = model.inputs();
    double[] values = inputs.stream().mapToDouble(input -> input.read(loan)[0]).toArray();
    int[] used = DesignColumn.inputsOf(columns).sorted().toArray();
    // By next state, then input; the reference's stay 0.
    double[][] contribution = new double[model.scheme().size()][inputs.size()];
    List<Explanation.MoveExplanation> moves = new ArrayList<>();
    for (Predictor predictor : predictors) {
      double[] own = contribution[predictor.to()];
      double baseline = predictor.intercept();
      for (int j = 0; j < predictor.slopes().length; j++) {
        baseline += predictor.slopes()[j] * columns.get(j).at(input -> inputs.get(input).fill());
        share(columns.get(j), predictor.slopes()[j], inputs, values, own);
      }
      Map<String, Double> byName = new LinkedHashMap<>();
      Arrays.stream(used).forEach(input -> byName.put(inputs.get(input).name(), own[input]));
      moves.add(
          new Explanation.MoveExplanation(
              model.scheme().state(predictor.to()).name(),
              baseline + Kernels.sum(own, own.length),
              baseline,
              byName));
    }

    double[] effect = effectOnWorsening(model, from, loan, contribution);
    List<Explanation.Reason> reasons =
        Arrays.stream(used)
            .filter(input -> effect[input] > WORTH_NAMING)
            // A history that was only assumed is no reason.
            .filter(
                input ->
                    !PaymentCovariates.isTiered(inputs.get(input))
                        || loan.paymentHistory(0).late() != 0)
            .boxed()
            .sorted(Comparator.comparingDouble(input -> -effect[input]))
            .limit(REASONS)
            .map(
                index ->
                    new Explanation.Reason(
                        inputs.get(index).name(),
                        inputs.get(index).attribute()
                            ? inputs.get(index).name()
                            : Labels.of(inputs.get(index).name()),
                        inputs.get(index).written(values[index]),
                        inputs.get(index).written(inputs.get(index).fill()),
                        effect[index]))
            .toList();
    return new Explanation(model.scheme().state(reference).name(), moves, reasons);
  }

  /**
   * A column is a product of typical values plus departures from them. Each product of departures
   * is shared equally among the inputs that depart in it.
   */
  private static void share(
      DesignColumn column, double coefficient, List<Input> inputs, double[] values, double[] into) {
    List<TermPart> factors = column.factors();
    for (int departing = 1; departing < 1 << factors.size(); departing++) {
      double product = coefficient;
      for (int f = 0; f < factors.size(); f++) {
        TermPart factor = factors.get(f);
        double typical = factor.at(inputs.get(factor.input()).fill());
        product *=
            (departing & (1 << f)) == 0 ? typical : factor.at(values[factor.input()]) - typical;
      }
      for (int f = 0; f < factors.size(); f++) {
        into[factors.get(f).input()] +=
            (departing & (1 << f)) == 0 ? 0 : product / Integer.bitCount(departing);
      }
    }
  }

  /** Contributions averaged over the worse outcomes, less their average over the rest. */
  private static double[] effectOnWorsening(
      TransitionModel model, int from, LoanBlock loan, double[][] contribution) {
    StateScheme scheme = model.scheme();
    double[][] probability = new double[scheme.size()][1];
    model.probabilities(from, loan, probability);
    IntPredicate worse = to -> scheme.state(to).worseThan(scheme.state(from));
    double worsening =
        IntStream.range(0, scheme.size()).filter(worse).mapToDouble(to -> probability[to][0]).sum();
    double[] effect = new double[model.inputs().size()];
    for (int to = 0; to < scheme.size() && worsening > 0 && worsening < 1; to++) {
      Kernels.addScaled(
          effect,
          probability[to][0] / (worse.test(to) ? worsening : worsening - 1),
          contribution[to],
          effect.length);
    }
    return effect;
  }
}
