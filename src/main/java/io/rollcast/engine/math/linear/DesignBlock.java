package io.rollcast.engine.math.linear;

import java.util.Arrays;

/** A thread's scratch space for one block of rows, column by column. */
public final class DesignBlock {
  /** Rows in a block: few enough that a dozen columns stay in the first-level cache. */
  public static final int ROWS = 256;

  /** Column 0 is the constant, which the block fills itself. */
  public final double[][] x;

  /** 0 for the reference outcome. */
  public final int[] outcome = new int[ROWS];

  public final double[] weight = new double[ROWS];

  /** Rows of one cluster follow each other, within and across blocks. */
  public final int[] cluster = new int[ROWS];

  public int size;

  public DesignBlock(int columns) {
    x = new double[columns][ROWS];
    Arrays.fill(x[0], 1);
    Arrays.fill(weight, 1);
  }
}
