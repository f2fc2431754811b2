package io.rollcast.engine.covariate;

/**
 * One input, passed through one function.
 *
 * @param input an index into the model's inputs
 */
public record Factor(int input, Shape shape, double[] parameters) {
  /** The function, and what its parameters are. */
  public enum Shape {
    /** The value itself. */
    LINEAR,
    /** 1 where the value is the parameter, a level's index. */
    LEVEL
  }

  public static Factor linear(int input) {
    return new Factor(input, Shape.LINEAR, new double[0]);
  }

  double apply(double x) {
    return switch (shape) {
      case LINEAR -> x;
      case LEVEL -> x == parameters[0] ? 1 : 0;
    };
  }
}
