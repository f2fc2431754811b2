package io.rollcast.engine.projection.block;

import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.model.HiddenClasses;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.state.StateScheme;
import java.util.ArrayList;
import java.util.List;

/**
 * A model's live states, split by what a loan's path there changes about its future: a state less
 * than 2 months behind is two branches where the model reads {@code everDelinquent}. Each hidden
 * class has branches of its own.
 */
final class Branches {
  /** {@code everDelinquent} is 1 or 0, or NaN where the branch leaves it to each loan's history. */
  record Branch(int state, int monthsBehind, double everDelinquent, int hiddenClass) {}

  private final List<Branch> all = new ArrayList<>();
  private final int[] clean;
  private final int[] marked;
  private final int inEachClass;

  Branches(TransitionModel model, boolean frozen) {
    StateScheme scheme = model.scheme();
    boolean tracked =
        !frozen
            && model.inputs().stream()
                .anyMatch(input -> input.name().equals(Catalogue.EVER_DELINQUENT));
    clean = new int[scheme.size()];
    marked = new int[scheme.size()];
    for (int state : scheme.live()) {
      int behind = scheme.state(state).monthsBehind();
      clean[state] = all.size();
      if (tracked && behind < 2) {
        all.add(new Branch(state, behind, 0, 0));
      }
      marked[state] = all.size();
      all.add(new Branch(state, behind, tracked ? 1 : Double.NaN, 0));
    }
    inEachClass = all.size();
    HiddenClasses classes = model.hiddenClasses();
    for (int b = inEachClass; classes != null && b < inEachClass * classes.count(); b++) {
      Branch twin = all.get(b % inEachClass);
      all.add(
          new Branch(twin.state(), twin.monthsBehind(), twin.everDelinquent(), b / inEachClass));
    }
  }

  int size() {
    return all.size();
  }

  Branch get(int branch) {
    return all.get(branch);
  }

  /** The branch of a live state for a loan with or without a serious delinquency behind it. */
  int of(int state, boolean everDelinquent, int hiddenClass) {
    return hiddenClass * inEachClass + (everDelinquent ? marked[state] : clean[state]);
  }

  int deepest() {
    return all.stream().mapToInt(Branch::monthsBehind).max().orElse(0);
  }
}
