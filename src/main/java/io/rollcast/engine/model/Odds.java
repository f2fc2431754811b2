package io.rollcast.engine.model;

import io.rollcast.engine.math.linear.Kernels;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * A block's chances of each next state, in whatever form costs a model least: for each move that is
 * possible, a column times a factor, in proportion to its probability. It is filled again for each
 * question.
 */
public final class Odds {
  /** A model's answers for one block, which it is asked for again and again as the block moves. */
  @FunctionalInterface
  public interface Source {
    /**
     * Answers for loans that are all taken to be in one live state. Within a month, the same state
     * must come with the same balances.
     */
    void fill(int from, Odds into);
  }

  private final int n;
  private final int[] targets;
  private final double[] factors;
  private final double[][] columns;
  private final double[][] probabilities;
  private final double[] scratch;
  private final double[] zeros;
  private int moves;
  private boolean sumToOne;

  public Odds(int states, int loans) {
    n = loans;
    targets = new int[states];
    factors = new double[states];
    columns = new double[states][];
    probabilities = new double[states][n];
    scratch = new double[n];
    zeros = new double[n];
  }

  /** Starts an answer with no move. */
  public void clear() {
    moves = 0;
    sumToOne = false;
  }

  /** Adds a move. The column is not copied, or written to. */
  public void add(int to, double factor, double[] column) {
    targets[moves] = to;
    factors[moves] = factor;
    columns[moves++] = column;
  }

  /** Answers with probabilities, which {@code fill} writes by next state, then loan. */
  public void set(Consumer<double[][]> fill) {
    fill.accept(probabilities);
    clear();
    sumToOne = true;
    for (int to = 0; to < probabilities.length; to++) {
      if (!Arrays.equals(probabilities[to], zeros)) {
        add(to, 1, probabilities[to]);
      }
    }
  }

  /** Lets {@code change} rewrite the answer's probabilities, by next state, then loan. */
  public void change(Consumer<double[][]> change) {
    if (!sumToOne) {
      double[] total = total();
      for (double[] column : probabilities) {
        Arrays.fill(column, 0);
      }
      for (int move = 0; move < moves; move++) {
        double[] column = probabilities[targets[move]];
        Kernels.addScaled(column, factors[move], columns[move], n);
        Kernels.divide(column, column, total, n);
      }
    }
    set(change);
  }

  public int moves() {
    return moves;
  }

  /** The state that a move leads to. */
  public int target(int move) {
    return targets[move];
  }

  /** Each loan's probability over its total odds. The array is good until the next answer. */
  public double[] perUnit(double[] mass) {
    if (sumToOne) {
      return mass;
    }
    Kernels.divide(scratch, mass, total(), n);
    return scratch;
  }

  /** Adds the probability that makes a move, given {@link #perUnit}. */
  public void carry(int move, double[] perUnit, double[] into) {
    Kernels.addProduct(into, factors[move], columns[move], perUnit, n);
  }

  /** The same, for a share of that probability. */
  public void carry(int move, double share, double[] perUnit, double[] into) {
    Kernels.addProduct(into, share * factors[move], columns[move], perUnit, n);
  }

  private double[] total() {
    Arrays.fill(scratch, 0);
    Kernels.addCombination(scratch, factors, 0, columns, 0, moves, n);
    return scratch;
  }
}
