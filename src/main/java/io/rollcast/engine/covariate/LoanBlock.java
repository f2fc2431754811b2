package io.rollcast.engine.covariate;

import io.rollcast.engine.economy.Outlook;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The loans that a model is asked about, with their covariates as columns. Training and validation
 * read a block as it opens. A projection moves it ahead in time and from state to state, and each
 * column is worked out again only when its {@link Covariate.Motion} calls for it.
 */
public final class LoanBlock {
  private final List<Position> positions;
  private final Outlook outlook;
  private final IdentityHashMap<Object, Kept> kept = new IdentityHashMap<>();

  private int monthsAhead;
  private double @Nullable [] shareOwed;
  private double everDelinquent = Double.NaN;
  private int moves;
  private double @Nullable [] openingLtv;

  private static final class Kept {
    final double[] values;
    int stamp = -1;

    Kept(int size) {
      values = new double[size];
    }
  }

  public LoanBlock(List<Position> positions, Outlook outlook) {
    this.positions = positions;
    this.outlook = outlook;
  }

  public int size() {
    return positions.size();
  }

  public Position position(int row) {
    return positions.get(row);
  }

  /** Months since the block opened. */
  public int monthsAhead() {
    return monthsAhead;
  }

  Outlook outlook() {
    return outlook;
  }

  /**
   * Puts every loan some months ahead and on one branch of its future.
   *
   * @param shareOwed each loan's balance over its opening balance
   * @param everDelinquent 1 or 0 on this branch; NaN for what each loan's history says
   */
  public void moveTo(int monthsAhead, double[] shareOwed, double everDelinquent) {
    this.monthsAhead = monthsAhead;
    this.shareOwed = shareOwed;
    this.everDelinquent = everDelinquent;
    moves++;
  }

  double shareOwed(int row) {
    return shareOwed == null ? 1 : shareOwed[row];
  }

  double everDelinquent(int row) {
    Position position = position(row);
    return LoanFacts.orElse(
        everDelinquent, position.loan().everDelinquent(position.index()) ? 1 : 0);
  }

  double openingLtv(int row) {
    if (openingLtv == null) {
      openingLtv =
          positions.stream().mapToDouble(each -> each.loan().currentLtv(each.index())).toArray();
    }
    return openingLtv[row];
  }

  /** A numeric covariate's values, NaN where unknown. */
  public double[] values(Covariate covariate) {
    double[] values = new double[size()];
    for (int row = 0; row < values.length; row++) {
      values[row] = covariate.number().at(this, row);
    }
    return values;
  }

  /** A column that is kept, under a key, until something that moves it has changed. */
  double[] cached(Object key, Covariate.Motion motion, Consumer<double[]> fill) {
    int stamp =
        switch (motion) {
          case FIXED -> 0;
          case MONTHLY -> monthsAhead;
          case BY_STATE -> moves;
        };
    Kept column = kept.computeIfAbsent(key, absent -> new Kept(size()));
    if (column.stamp != stamp) {
      fill.accept(column.values);
      column.stamp = stamp;
    }
    return column.values;
  }
}
