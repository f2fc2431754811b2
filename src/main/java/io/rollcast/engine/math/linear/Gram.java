package io.rollcast.engine.math.linear;

/** A symmetric matrix as {@link Kernels#addWeightedGram} packs it. */
public final class Gram {
  private Gram() {}

  public static double[] packed(int columns) {
    return new double[columns * (columns + 1) / 2];
  }

  /** An entry of a packed triangle, from either side of the diagonal. */
  public static double entry(double[] packed, int i, int j) {
    return i < j ? entry(packed, j, i) : packed[i * (i + 1) / 2 + j];
  }
}
