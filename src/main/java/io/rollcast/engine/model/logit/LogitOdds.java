package io.rollcast.engine.model.logit;

import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.PaymentCovariates;
import io.rollcast.engine.covariate.design.DesignColumn;
import io.rollcast.engine.covariate.design.TermPart;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.model.EmptyState;
import io.rollcast.engine.model.Odds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A logit's odds for one block as a projection moves it. What never moves is summed once. A month
 * then costs the moving columns and one exponential for each move that has slopes, and a past
 * delinquency or a payment history only scales the odds of a loan without one.
 *
 * <p>Log-odds are to base 2 here, which makes the exponential cheaper.
 */
final class LogitOdds implements Odds.Source {
  private static final double LOG2_E = 1 / Math.log(2);

  /** A coefficient beyond this stays in the log-odds, since as a factor it could overflow. */
  private static final double GREATEST_FACTORED = 50;

  private final LogitModel model;
  private final LoanBlock block;
  private final int n;
  private final double[] ones;
  private final @Nullable Prepared[] byState;

  /** By move: the odds without their factors, for the state and month that were last asked for. */
  private final double[][] powers;

  private int lastState = -1;
  private int lastMonth;

  LogitOdds(LogitModel model, LoanBlock block) {
    this.model = model;
    this.block = block;
    n = block.size();
    ones = new double[n];
    Arrays.fill(ones, 1);
    byState = new Prepared[model.scheme().size()];
    powers = new double[byState.length][n];
  }

  @Override
  public void fill(int from, Odds into) {
    if (EmptyState.at(model.emptyStates(), from) != null || !prepared(from).fill(from, into)) {

      into.set(byNextState -> model.probabilities(from, block, byNextState));
    }
  }

  private Prepared prepared(int from) {
    Prepared prepared = byState[from];
    if (prepared == null) {
      prepared = new Prepared(model.equation(from));
      byState[from] = prepared;
    }
    return prepared;
  }

  /**
   * One move's odds: {@code factor x 2^(steady + slopes . moving columns)}.
   *
   * @param steady null where the factor is all
   * @param marked the factor for a loan that has been seriously delinquent
   */
  private record Move(
      int to, double factor, double marked, double @Nullable [] steady, double[] slopes) {}

  /** One equation, with its columns sorted by whether they move. */
  private final class Prepared {
    private final Equation equation;
    private final LoanBlock.Column[] moving;
    private final double[][] values;
    private final Move[] moves;

    /** The design column of everDelinquent, where a factor stands for it; else -1. */
    private final int history;

    /** Null where payment history is not read, or is among the moving columns. */
    private final @Nullable PaymentFactors payments;

    /** Whether every branch of the state has the same powers in a month. */
    private final boolean sharesPowers;

    Prepared(Equation equation) {
      this.equation = equation;
      history = Double.isNaN(block.everDelinquent()) ? -1 : historyColumn();
      List<DesignColumn> columns = equation.columns();
      List<Integer> steady = new ArrayList<>();
      List<Integer> others = new ArrayList<>();
      List<Integer> paid = new ArrayList<>();
      boolean readsTier = false;
      for (int j = 0; j < columns.size(); j++) {
        if (j == history) {
          continue;
        }
        if (neverMoves(columns.get(j))) {
          steady.add(j);
        } else if (isOfPaymentsAlone(j)) {
          paid.add(j);
        } else {
          others.add(j);
          readsTier |= inputsOf(j).anyMatch(PaymentCovariates::isTiered);
        }
      }
      sharesPowers = history >= 0 && !readsTier;
      payments =
          paid.isEmpty()
              ? null
              : new PaymentFactors(
                  block,
                  paid.stream()
                      .map(j -> columns.get(j).column(model.inputs(), block))
                      .toArray(LoanBlock.Column[]::new),
                  IntStream.range(0, equation.others().length)
                      .mapToObj(k -> paid.stream().mapToDouble(j -> LOG2_E * slope(k, j)).toArray())
                      .toArray(double[][]::new));
      moving = new LoanBlock.Column[others.size()];
      Arrays.setAll(moving, m -> columns.get(others.get(m)).column(model.inputs(), block));
      values = new double[moving.length][];
      moves = new Move[equation.others().length];
      Arrays.setAll(moves, k -> move(k, steady, others));
    }

    private Stream<Input> inputsOf(int column) {
      return equation.columns().get(column).factors().stream()
          .map(factor -> model.inputs().get(factor.input()));
    }

    private boolean isOfPaymentsAlone(int column) {
      for (TermPart factor : equation.columns().get(column).factors()) {
        Input input = model.inputs().get(factor.input());
        if (!PaymentCovariates.isTiered(input) && !PaymentCovariates.isOfFirstStep(input)) {
          return false;
        }
      }
      // No such column is beyond 12 months or 30 days, which keeps its factor within bounds.
      return IntStream.range(0, equation.others().length)
          .allMatch(k -> Math.abs(slope(k, column)) <= GREATEST_FACTORED / 10);
    }

    private boolean neverMoves(DesignColumn column) {
      for (TermPart factor : column.factors()) {
        if (!model.inputs().get(factor.input()).neverMoves()) {
          return false;
        }
      }
      return true;
    }

    private boolean readsHistory(DesignColumn column) {
      for (TermPart factor : column.factors()) {
        Input input = model.inputs().get(factor.input());
        if (!input.attribute() && input.name().equals(Catalogue.EVER_DELINQUENT)) {
          return true;
        }
      }
      return false;
    }

    /** -1 unless everDelinquent is one plain column, and in no interaction. */
    private int historyColumn() {
      int found = -1;
      for (int j = 0; j < equation.columns().size(); j++) {
        if (readsHistory(equation.columns().get(j))) {
          if (found >= 0 || !equation.columns().get(j).isPlain()) {
            return -1;
          }
          found = j;
        }
      }
      for (int k = 0; found >= 0 && k < equation.others().length; k++) {
        if (Math.abs(slope(k, found)) > GREATEST_FACTORED) {
          return -1;
        }
      }
      return found;
    }

    private double slope(int move, int column) {
      return column + 1 < equation.layout().widths()[move]
          ? equation.coefficients()[equation.layout().offset(move) + 1 + column]
          : 0;
    }

    private Move move(int k, List<Integer> steady, List<Integer> others) {
      int to = equation.others()[k];
      double intercept = equation.coefficients()[equation.layout().offset(k)];
      if (equation.layout().widths()[k] == 1 && Math.abs(intercept) <= GREATEST_FACTORED) {
        return new Move(to, Math.exp(intercept), Math.exp(intercept), null, new double[0]);
      }
      double[] sum = new double[n];
      Arrays.fill(sum, LOG2_E * intercept);
      for (int j : steady) {
        Kernels.addScaled(
            sum, LOG2_E * slope(k, j), equation.columns().get(j).read(model.inputs(), block), n);
      }
      double[] slopes = new double[others.size()];
      Arrays.setAll(slopes, m -> LOG2_E * slope(k, others.get(m)));
      return new Move(to, 1, history < 0 ? 1 : Math.exp(slope(k, history)), sum, slopes);
    }

    /** False if some loan's log-odds are not numbers. */
    boolean fill(int from, Odds into) {
      boolean known = sharesPowers && lastState == from && lastMonth == block.monthsAhead();
      if (!known && !raise()) {
        lastState = -1;
        return false;
      }
      lastState = from;
      lastMonth = block.monthsAhead();
      into.clear();
      into.add(equation.reference(), 1, ones);
      for (int k = 0; k < moves.length; k++) {
        Move move = moves[k];
        double factor = block.everDelinquent() == 1 ? move.marked : move.factor;
        double[] odds = move.steady == null ? ones : powers[k];
        if (payments != null && block.sharesPaymentHistory()) {
          factor *= payments.shared()[k];
        } else if (payments != null) {
          odds = payments.scale(k, odds);
        }
        if (odds == null) {
          return false;
        }
        into.add(move.to, factor, odds);
      }
      return true;
    }

    private boolean raise() {
      for (int m = 0; m < moving.length; m++) {
        values[m] = moving[m].values();
      }
      for (int k = 0; k < moves.length; k++) {
        if (sumLogOdds(k) && !Kernels.exp2(powers[k], n)) {
          return raiseExtremes();
        }
      }
      return true;
    }

    /** False if the move has no slopes. */
    private boolean sumLogOdds(int k) {
      double[] steady = moves[k].steady;
      if (steady != null) {
        System.arraycopy(steady, 0, powers[k], 0, n);
        Kernels.addCombination(powers[k], moves[k].slopes, 0, values, 0, values.length, n);
      }
      return steady != null;
    }

    /**
     * Brings within bounds only the loans that are beyond them, so that no loan's last digits
     * depend on its neighbours. A chance below 2^-600 may then be another such.
     */
    private boolean raiseExtremes() {
      int[] sloped = IntStream.range(0, moves.length).filter(this::sumLogOdds).toArray();
      double bound = Kernels.GREATEST_POWER;
      for (int i = 0; i < n; i++) {
        double greatest = 0;
        for (int k : sloped) {
          greatest = Math.max(greatest, powers[k][i]);
        }
        if (!Double.isFinite(greatest)) {
          return false;
        }
        for (int k : sloped) {
          double power = greatest < bound ? powers[k][i] : powers[k][i] - greatest + (bound - 1);
          powers[k][i] = power > -bound ? power : 1 - bound;
        }
      }
      for (int k : sloped) {
        Kernels.exp2(powers[k], n);
      }
      return true;
    }
  }
}
