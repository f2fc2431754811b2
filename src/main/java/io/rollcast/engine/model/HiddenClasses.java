package io.rollcast.engine.model;

import io.rollcast.engine.covariate.LoanBlock;

/**
 * Classes of borrower that no covariate shows. A loan keeps its class for life, so a projection
 * carries it as part of the state.
 */
public interface HiddenClasses {
  int count();

  /** By class, then loan: its probability as the block opens, given what the loan has survived. */
  double[][] weights(LoanBlock block);

  /** As {@link TransitionModel#probabilities}, for loans that are known to be of one class. */
  void probabilities(int hiddenClass, int from, LoanBlock block, double[][] into);
}
