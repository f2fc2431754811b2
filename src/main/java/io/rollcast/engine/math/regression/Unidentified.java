package io.rollcast.engine.math.regression;

/** The data give a coefficient no unique, finite estimate. */
public final class Unidentified extends Exception {
  private static final long serialVersionUID = 1L;

  /** Why not. */
  public enum Cause {
    /** The column is a linear combination of earlier ones. */
    COLLINEAR,
    /** The column, alone or with others, predicts the outcome perfectly for some rows. */
    SEPARATED
  }

  public final Cause why;

  /** Counted from 0, the reference left out. */
  public final int outcome;

  public final int column;

  Unidentified(Cause why, LogitLayout layout, int parameter) {
    super(why + " at parameter " + parameter);
    this.why = why;
    outcome = layout.outcomeOf(parameter);
    column = layout.columnOf(parameter);
  }
}
