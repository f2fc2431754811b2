package io.rollcast.engine.model.logit;

import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.linear.Symmetric;
import io.rollcast.engine.model.EmptyState;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.Uncertainty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Coefficients are normal about their estimates, and independent from one equation to the next. */
final class LogitUncertainty implements Uncertainty {
  private final LogitModel model;
  private final List<double[][]> covariances;
  private @Nullable List<double[][]> roots;

  LogitUncertainty(LogitModel model) {
    this.model = model;
    covariances =
        model.equations().stream().map(equation -> equation.covariance().toArrays()).toList();
  }

  @Override
  public List<double[][]> directions(LoanBlock loan) {
    List<double[][]> directions = new ArrayList<>();
    for (int e = 0; e < covariances.size(); e++) {
      Equation equation = model.equations().get(e);
      int[] served =
          Arrays.stream(model.scheme().live())
              .filter(state -> model.pooled() || source(state) == equation.from())
              .toArray();
      addDirections(equation, covariances.get(e), served, loan, directions);
    }
    return directions;
  }

  /**
   * The states that one equation serves err together, so their log-odds are factorised together.
   */
  private void addDirections(
      Equation equation,
      double[][] covariance,
      int[] served,
      LoanBlock loan,
      List<double[][]> directions) {
    int size = model.scheme().size();
    int outcomes = equation.others().length;
    double[][] gradients = new double[served.length * outcomes][covariance.length];
    double[][][] probability = new double[served.length][size][1];
    for (int s = 0; s < served.length; s++) {
      loan.freezeIn(model.scheme().state(served[s]));
      equation.probabilities(model.inputs(), loan, probability[s]);
      double[][] x = equation.design(model.inputs(), loan);
      for (int k = 0; k < outcomes; k++) {
        for (int j = 0; j < equation.layout().widths()[k]; j++) {
          gradients[s * outcomes + k][equation.layout().offset(k) + j] = j == 0 ? 1 : x[j][0];
        }
      }
    }
    double[][] root = Symmetric.root(Symmetric.sandwich(gradients, covariance));
    for (int direction = 0; direction < root.length; direction++) {
      double[][] change = new double[size][size];
      for (int s = 0; s < served.length; s++) {
        double[] logOdds = new double[size];
        double mean = 0;
        for (int k = 0; k < outcomes; k++) {
          double[] row = root[s * outcomes + k];
          logOdds[equation.others()[k]] = direction < row.length ? row[direction] : 0;
          mean += probability[s][equation.others()[k]][0] * logOdds[equation.others()[k]];
        }
        EmptyState borrower = EmptyState.at(model.emptyStates(), served[s]);
        for (int to = 0; to < size; to++) {
          change[served[s]][borrower == null ? to : borrower.targets()[to]] +=
              probability[s][to][0] * (logOdds[to] - mean);
        }
      }
      directions.add(change);
    }
  }

  private int source(int state) {
    EmptyState empty = EmptyState.at(model.emptyStates(), state);
    return empty == null ? state : empty.donor();
  }

  @Override
  public TransitionModel draw(RandomGenerator random) {
    if (roots == null) {
      roots = covariances.stream().map(Symmetric::root).toList();
    }
    List<Equation> drawn = new ArrayList<>();
    for (int e = 0; e < roots.size(); e++) {
      double[][] root = roots.get(e);
      double[] estimates = model.equations().get(e).coefficients();
      double[] noise = DoubleStream.generate(random::nextGaussian).limit(root.length).toArray();
      drawn.add(
          model
              .equations()
              .get(e)
              .with(
                  IntStream.range(0, root.length)
                      .mapToDouble(p -> estimates[p] + Kernels.dot(root[p], noise, p + 1))
                      .toArray()));
    }
    return new LogitModel(
        model.scheme(),
        model.stepMonths(),
        model.adjacent(),
        model.pooled(),
        model.inputs(),
        drawn,
        model.emptyStates());
  }
}
