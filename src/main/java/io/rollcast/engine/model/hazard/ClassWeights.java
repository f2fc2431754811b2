package io.rollcast.engine.model.hazard;

import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.AgeScale;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.model.HiddenClasses;
import io.rollcast.engine.state.StatePath;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A mixture's class weights for any loan: the shares at its first record, updated by each period
 * that it has survived since.
 */
record ClassWeights(HazardModel model, ClassEntry entry) implements HiddenClasses {
  @Override
  public int count() {
    return model.layout().classes();
  }

  @Override
  public void probabilities(int hiddenClass, int from, LoanBlock block, double[][] into) {
    model.mix(from, block, hiddenClass, null, into);
  }

  /** Walks each loan's history once, however many of its records the block holds. */
  @Override
  public double[][] weights(LoanBlock block) {
    IdentityHashMap<LoanFacts, Integer> latest = new IdentityHashMap<>();
    for (int i = 0; i < block.size(); i++) {
      LoanMonth at = block.position(i).survivor();
      latest.merge(at.loan(), at.index(), Math::max);
    }
    IdentityHashMap<LoanFacts, double[][]> walked = new IdentityHashMap<>();
    double[] ages = age().read(block);
    double[][] weights = new double[count()][block.size()];
    for (int i = 0; i < block.size(); i++) {
      LoanMonth at = block.position(i).survivor();
      LoanHistory history = at.loan().history();
      // One record that reports no outcome is a snapshot, as a request's loan or a single month's
      // tape is.
      double[] own =
          history.size() == 1 && !history.isEventRow(0)
              ? meanShares(ages[i])
              : walked
                  .computeIfAbsent(
                      at.loan(), loan -> walk(loan, Objects.requireNonNull(latest.get(loan))))[
                  at.index()];
      for (int c = 0; c < own.length; c++) {
        weights[c][i] = own[c];
      }
    }
    return weights;
  }

  /** By record up to the last, then class. Each rests on earlier records alone. */
  private double[][] walk(LoanFacts loan, int last) {
    StatePath path = new StatePath(loan.history(), model.scheme());
    int live = model.scheme().live()[0];
    boolean needsAge = baseline().shape() != Baseline.Shape.CONSTANT;
    List<LoanMonth> survived =
        IntStream.range(0, last)
            .filter(
                i ->
                    path.next(i) == live
                        && entry.counts(loan.history().month(i))
                        && (!needsAge || AgeScale.isUsable(loan.age(i))))
            .mapToObj(i -> new LoanMonth(loan, i))
            .toList();
    double[][] hazards = model.hazards(new LoanBlock(survived, Outlook.FLAT));
    double[][] factors =
        IntStream.range(0, count())
            .mapToObj(c -> model.layout().factors(model.parameters(), c))
            .toArray(double[][]::new);
    double steps = (double) loan.history().step() / model.stepMonths();
    double[][] weights = new double[last + 1][];
    double[] running = {};
    for (int i = 0, row = 0; i <= last; i++) {
      if (row == 0) {
        running = atEntry(DerivedHistory.orElse(loan.age(i), age().fill()));
      }
      weights[i] = running.clone();
      if (row < survived.size() && survived.get(row).index() == i) {
        survive(running, model.link(), hazards, factors, row++, steps);
      }
    }
    return weights;
  }

  /**
   * Bayes's rule for one row survived, in place.
   *
   * @param factors by class, then cause
   * @param steps the row's length in the model's steps: a third for a monthly loan under a
   *     quarterly model
   */
  static void survive(
      double[] weights, Link link, double[][] hazards, double[][] factors, int row, double steps) {
    for (int c = 0; c < weights.length; c++) {
      double total = link.bounded(Predictor.total(hazards, factors[c], row));
      weights[c] = Math.log(weights[c]) + steps * link.log(total, false);
    }
    HazardLayout.normalise(weights);
  }

  /**
   * A loan first seen at an age at which training loans seldom were has burnt out unseen, as they
   * did in view.
   */
  private double[] atEntry(double age) {
    return entry.usual()[period(age)]
        ? model.layout().shares(model.parameters())
        : meanShares(age).clone();
  }

  private double[] meanShares(double age) {
    return entry.meanShares()[period(age)];
  }

  /** The nearest period of the training data, counted from their first. */
  private int period(double age) {
    int t = baseline().scale().period(age) - baseline().firstPeriod();
    return Math.max(0, Math.min(t, baseline().periods() - 1));
  }

  private Baseline baseline() {
    return model.predictor().baseline();
  }

  private Input age() {
    return model.inputs().get(Predictor.AGE);
  }
}
