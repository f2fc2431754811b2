package io.rollcast.engine.projection.block;

import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.LateTier;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.PaymentCovariates;
import io.rollcast.engine.model.HiddenClasses;
import io.rollcast.engine.model.Odds;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.state.StateScheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A model's live states, split by what a loan's path there changes about its future. A state less
 * than 2 months behind is split in two where the model reads {@code everDelinquent}, and by {@link
 * LateTier} where it reads payment history. Each hidden class has branches of its own.
 */
final class Branches {
  /** {@code everDelinquent} is 1 or 0, or NaN where the branch leaves it to each loan's history. */
  record Branch(
      int state, int monthsBehind, double everDelinquent, LateTier tier, int hiddenClass) {}

  private static final List<LateTier> TIERS = List.of(LateTier.values());

  private final StateScheme scheme;
  private final int stepMonths;
  private final LoanBlock block;
  private final boolean tiered;
  private final List<Branch> all = new ArrayList<>();

  /** By state, and then by tier. */
  private final int[][] clean;

  private final int[][] marked;
  private final int inEachClass;
  private final double[] moving;

  Branches(TransitionModel model, LoanBlock block, boolean frozen) {
    scheme = model.scheme();
    stepMonths = model.stepMonths();
    this.block = block;
    boolean tracked =
        !frozen
            && model.inputs().stream()
                .anyMatch(input -> input.name().equals(Catalogue.EVER_DELINQUENT));
    tiered = !frozen && model.inputs().stream().anyMatch(PaymentCovariates::isTiered);
    moving = new double[tiered ? block.size() : 0];
    clean = new int[scheme.size()][tiered ? TIERS.size() : 1];
    marked = new int[scheme.size()][tiered ? TIERS.size() : 1];
    for (int state : scheme.live()) {
      int behind = scheme.state(state).monthsBehind();
      for (LateTier tier : isTiered(behind) ? TIERS : List.of(LateTier.OWN)) {
        if (tier.suits(behind > 0)) {
          clean[state][tier.ordinal()] = all.size();
          if (tracked && behind < 2) {
            all.add(new Branch(state, behind, 0, tier, 0));
          }
          marked[state][tier.ordinal()] = all.size();
          all.add(new Branch(state, behind, tracked ? 1 : Double.NaN, tier, 0));
        }
      }
    }
    inEachClass = all.size();
    HiddenClasses classes = model.hiddenClasses();
    for (int b = inEachClass; classes != null && b < inEachClass * classes.count(); b++) {
      Branch twin = all.get(b % inEachClass);
      all.add(
          new Branch(
              twin.state(),
              twin.monthsBehind(),
              twin.everDelinquent(),
              twin.tier(),
              b / inEachClass));
    }
  }

  private boolean isTiered(int monthsBehind) {
    return tiered && monthsBehind < 2;
  }

  int size() {
    return all.size();
  }

  Branch get(int branch) {
    return all.get(branch);
  }

  /** The branch that a loan opens on, with or without a serious delinquency behind it. */
  int of(int state, boolean everDelinquent, int hiddenClass) {
    return of(state, everDelinquent, LateTier.OWN, hiddenClass);
  }

  private int of(int state, boolean everDelinquent, LateTier tier, int hiddenClass) {
    return hiddenClass * inEachClass + (everDelinquent ? marked : clean)[state][tier.ordinal()];
  }

  private int after(Branch from, int to, LateTier tier) {
    return of(to, from.everDelinquent() == 1, tier, from.hiddenClass());
  }

  /**
   * Adds the probability that makes a move to a live state to that state's branches in {@code
   * next}.
   */
  void carry(Branch from, Odds odds, int move, double[] perUnit, double[][] next) {
    int to = odds.target(move);
    int behind = scheme.state(to).monthsBehind();
    LateTier tier = from.tier();
    boolean staysCurrent = from.monthsBehind() == 0 && behind == 0;
    if (!isTiered(behind) || (staysCurrent && tier == LateTier.OWN)) {
      odds.carry(move, perUnit, next[after(from, to, LateTier.OWN)]);
    } else if (staysCurrent) {
      double fades = tier.fadesWithin(stepMonths);
      odds.carry(move, 1 - fades, perUnit, next[after(from, to, tier)]);
      odds.carry(move, fades, perUnit, next[after(from, to, tier.faded())]);
    } else if (!isTiered(from.monthsBehind())) {
      odds.carry(move, perUnit, next[after(from, to, LateTier.of(LateTier.OFTEN, behind > 0))]);
    } else if (block.sharesPaymentHistory()) {
      odds.carry(
          move, perUnit, next[after(from, to, LateTier.of(tier.times() + behind, behind > 0))]);
    } else {
      Arrays.fill(moving, 0);
      odds.carry(move, perUnit, moving);
      sortByOwnHistory(from, to, behind, next);
    }
  }

  /** A loan whose count is not whole is shared between the tiers on either side. */
  private void sortByOwnHistory(Branch from, int to, int behind, double[][] next) {
    for (int i = 0; i < moving.length; i++) {
      if (moving[i] > 0) {
        double own = block.paymentHistory(i).timesLate(block.monthsAhead() + stepMonths);
        double times = Math.max(1, own + behind);
        int lower = (int) times;
        next[after(from, to, LateTier.of(lower, behind > 0))][i] +=
            moving[i] * (1 - (times - lower));
        next[after(from, to, LateTier.of(lower + 1, behind > 0))][i] += moving[i] * (times - lower);
      }
    }
  }

  int deepest() {
    return all.stream().mapToInt(Branch::monthsBehind).max().orElse(0);
  }
}
