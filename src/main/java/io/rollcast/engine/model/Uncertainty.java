package io.rollcast.engine.model;

import io.rollcast.engine.covariate.LoanBlock;
import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;

/** What the sampling error of a model's parameters does to its answers. */
public interface Uncertainty {
  /**
   * Independent changes of one standard error in a loan's transition matrix. The delta-method
   * variance of any function of the matrix is the sum of its squared changes along them.
   *
   * @param loan a block of one
   */
  List<double[][]> directions(LoanBlock loan);

  /** The model with its parameters drawn from their sampling distribution. */
  TransitionModel draw(RandomGenerator random);
}
