package io.rollcast.engine.model.hazard;

import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.InputCautions;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.design.InputRange;
import io.rollcast.engine.math.linear.Symmetric;
import io.rollcast.engine.model.Contributions;
import io.rollcast.engine.model.Explanation;
import io.rollcast.engine.model.HiddenClasses;
import io.rollcast.engine.model.Uncertainty;
import io.rollcast.engine.model.WarnsOfStates;
import io.rollcast.engine.model.fit.TermWarnings;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Competing risks out of one live state.
 *
 * @param causes the states that training saw loans leave to
 * @param entry null unless there are hidden classes
 */
public record HazardModel(
    StateScheme scheme,
    Link link,
    List<Input> inputs,
    List<InputRange> ranges,
    int[] causes,
    Predictor predictor,
    HazardLayout layout,
    double[] parameters,
    Symmetric covariance,
    @Nullable ClassEntry entry)
    implements WarnsOfStates {
  /**
   * No score rules out a cause that training saw: its hazard is at least this, or this share of a
   * total above 1.
   */
  private static final double LEAST_HAZARD = 1e-13;

  @Override
  public int stepMonths() {
    return predictor.baseline().scale().stepMonths();
  }

  @Override
  public void probabilities(int from, LoanBlock block, double[][] into) {
    HiddenClasses classes = hiddenClasses();
    if (classes == null) {
      mix(from, block, 0, null, into);
    } else {
      mix(from, block, 0, classes.weights(block), into);
    }
  }

  /** The probabilities of one class, or with weights those of all the classes together. */
  void mix(
      int from, LoanBlock block, int onlyClass, double @Nullable [][] weights, double[][] into) {
    int n = block.size();
    for (double[] column : into) {
      Arrays.fill(column, 0, n, 0);
    }
    double[][] hazards = hazards(block);
    for (int c = onlyClass; c < (weights == null ? onlyClass + 1 : weights.length); c++) {
      double[] factors = layout.factors(parameters, c);
      for (int i = 0; i < n; i++) {
        double weight = weights == null ? 1 : weights[c][i];
        double total = Predictor.total(hazards, factors, i);
        double least = LEAST_HAZARD * Math.max(1, total);
        total += least * causes.length;
        double bounded = link.bounded(total);
        double exit = weight * link.exit(bounded) * (bounded / total);
        into[from][i] += weight * link.stay(bounded);
        for (int k = 0; k < causes.length; k++) {
          into[causes[k]][i] += (hazards[k][i] * factors[k] + least) * exit;
        }
      }
    }
  }

  double[][] hazards(LoanBlock block) {
    return predictor.hazards(layout, parameters, inputs, block);
  }

  @Override
  public @Nullable HiddenClasses hiddenClasses() {
    return entry == null ? null : new ClassWeights(this, entry);
  }

  @Override
  public Uncertainty uncertainty() {
    return new HazardUncertainty(this);
  }

  /**
   * The covariates contribute to the log hazard. The age's step and the class weights make up the
   * rest of the log-odds.
   */
  @Override
  public Explanation explain(int from, LoanBlock loan) {
    double[][] probability = new double[scheme.size()][1];
    probabilities(from, loan, probability);
    IntToDoubleFunction log = to -> Math.log(Math.max(Double.MIN_NORMAL, probability[to][0]));
    List<Contributions.Predictor> predictors = new ArrayList<>();
    for (int k = 0; k < causes.length; k++) {
      double[] slopes = new double[layout.slopes()[k]];
      double rest = log.applyAsDouble(causes[k]) - log.applyAsDouble(from);
      for (int j = 0; j < slopes.length; j++) {
        slopes[j] = parameters[layout.slopesAt(k) + j] / predictor.spreads()[j];
        rest -= slopes[j] * predictor.columns().get(j).read(inputs, loan)[0];
      }
      predictors.add(new Contributions.Predictor(causes[k], rest, slopes));
    }
    return Contributions.of(this, from, loan, from, predictor.columns(), predictors);
  }

  @Override
  public double @Nullable [] trainingRange(Input input) {
    Baseline baseline = predictor.baseline();
    return input.name().equals(inputs.get(Predictor.AGE).name())
        ? new double[] {
          baseline.scale().age(baseline.firstPeriod() - 1),
          baseline.scale().age(baseline.lastPeriod() - 1)
        }
        : InputRange.span(ranges.stream(), inputs, input);
  }

  @Override
  public @Nullable Warning warning(int state) {
    Warning arrears =
        TermWarnings.untrackedArrears(scheme.state(state), inputs, predictor.columns());
    boolean defaults = Arrays.binarySearch(causes, scheme.withRole(State.Role.DEFAULT)) >= 0;
    if (defaults && causes.length > 1) {
      return arrears;
    }
    return (defaults ? FitMessage.NO_PAYOFF_IN_HAZARD : FitMessage.NO_DEFAULT_IN_HAZARD)
        .say(arrears == null ? "" : " " + arrears.text());
  }

  @Override
  public void extrapolations(int from, LoanBlock block, InputCautions.Sink sink) {
    predictor.baseline().extrapolations(inputs.get(Predictor.AGE).read(block), sink);
    ranges.forEach(range -> range.warn(inputs, scheme.state(from), block, sink));
  }

  HazardModel with(double[] otherParameters) {
    return new HazardModel(
        scheme,
        link,
        inputs,
        ranges,
        causes,
        predictor,
        layout,
        otherParameters,
        covariance,
        entry);
  }
}
