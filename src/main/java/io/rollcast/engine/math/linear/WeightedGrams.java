package io.rollcast.engine.math.linear;

/** Sums the lower triangles of X' diag(w) X for several sets of weights, three sets at a time. */
public final class WeightedGrams {
  private final double[][] triangles = new double[3][];
  private final double[][] weights = new double[3][DesignBlock.ROWS];
  private final double[] scratch = new double[DesignBlock.ROWS];
  private final double[] tile = new double[Kernels.TILE_SCRATCH];
  private int waiting;

  /** Where to put the weights of the next {@link #add}. */
  public double[] nextWeights() {
    return weights[waiting];
  }

  /** Adds to a triangle of all the block's columns, by {@link #finish} at the latest. */
  public void add(double[] triangle, DesignBlock block) {
    triangles[waiting++] = triangle;
    if (waiting == 3 && block.x.length >= 4) {
      addThree(block.x, block.size);
      waiting = 0;
    } else if (waiting == 3) {
      finish(block);
    }
  }

  public void finish(DesignBlock block) {
    for (; waiting > 0; waiting--) {
      Kernels.addWeightedGram(
          triangles[waiting - 1],
          block.x,
          block.x.length,
          weights[waiting - 1],
          scratch,
          block.size);
    }
  }

  private void addThree(double[][] x, int n) {
    for (int j = 0; j < x.length; j++) {
      int row = j * (j + 1) / 2;
      for (int column = 0; column <= j; column += 4) {
        int first = Math.min(column, x.length - 4); // the last tile overlaps the one before
        Kernels.twelveDots(tile, weights, x[j], x, first, n);
        for (int k = 0; k < 3; k++) {
          for (int c = column; c < first + 4 && c <= j; c++) {
            triangles[k][row + c] += tile[4 * k + c - first];
          }
        }
      }
    }
  }
}
