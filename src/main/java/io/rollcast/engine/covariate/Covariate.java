package io.rollcast.engine.covariate;

import org.jspecify.annotations.Nullable;

/**
 * Something known about a loan in a month, and how it moves as a projection runs.
 *
 * @param series the macro series that it reads, if any
 * @param number its value, unless it is a category
 * @param label its value, if it is a category
 */
public record Covariate(
    String name,
    Type type,
    String unit,
    String definition,
    Motion motion,
    @Nullable String series,
    NumberAt number,
    LabelAt label) {

  /** The kind of value. */
  public enum Type {
    NUMBER,
    FLAG,
    CATEGORY
  }

  /** What changes a covariate in a projection. */
  public enum Motion {
    FIXED,
    MONTHLY,
    /** The month, and also the loan's state or its path there. */
    BY_STATE
  }

  /** A numeric value for a row of a block, wherever the block now stands. */
  @FunctionalInterface
  public interface NumberAt {
    double at(LoanBlock block, int row);

    /** The same for every row. */
    default void fill(LoanBlock block, double[] into) {
      for (int row = 0; row < into.length; row++) {
        into[row] = at(block, row);
      }
    }
  }

  /** A category for a row of a block; null where unknown. */
  @FunctionalInterface
  public interface LabelAt {
    @Nullable String at(LoanBlock block, int row);
  }

  static Covariate numeric(
      String name, String unit, Motion motion, String definition, NumberAt number) {
    return new Covariate(
        name, Type.NUMBER, unit, definition, motion, null, number, (block, row) -> null);
  }

  static Covariate flag(String name, Motion motion, String definition, NumberAt number) {
    return new Covariate(
        name, Type.FLAG, "0 or 1", definition, motion, null, number, (block, row) -> null);
  }

  static Covariate category(String name, Motion motion, String definition, LabelAt label) {
    return new Covariate(
        name, Type.CATEGORY, "", definition, motion, null, (block, row) -> Double.NaN, label);
  }

  /** Whether this is one of a dataset's own columns, which have no definition here. */
  public boolean isAttribute() {
    return definition.isEmpty();
  }

  Covariate reading(String macroSeries) {
    return new Covariate(name, type, unit, definition, motion, macroSeries, number, label);
  }
}
