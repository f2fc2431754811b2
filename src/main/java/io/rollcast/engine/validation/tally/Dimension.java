package io.rollcast.engine.validation.tally;

import io.rollcast.engine.Months;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Grouping;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * A way to divide transitions into segments.
 *
 * @param keys a cheap key for each row, no coarser than its segment; numbers also order the
 *     segments
 */
public record Dimension(
    String name, BiFunction<Batch, Batch.Rows, IntFunction<Object>> keys, Labeller label) {
  /** Names the segment of a row that has a key. */
  @FunctionalInterface
  interface Labeller {
    String of(Object key, Batch.Rows rows, int row);
  }

  static final String UNKNOWN = "unknown";

  static final Dimension MONTH =
      new Dimension(
          "month",
          (batch, rows) -> row -> rows.position(row).month(),
          (key, rows, row) -> Months.format((Integer) key));

  public static final Dimension YEAR =
      new Dimension(
          "year",
          (batch, rows) -> row -> Months.year(rows.position(row).month()),
          (key, rows, row) -> key.toString());

  /** The state a step before, with the present one. */
  public static final Dimension PATH =
      new Dimension(
          "path",
          (batch, rows) ->
              row ->
                  batch.previous(rows, row) < 0
                      ? Double.NaN
                      : (double) (rows.from() * rows.scheme().size() + batch.previous(rows, row)),
          (key, rows, row) ->
              ((Double) key).isNaN()
                  ? UNKNOWN
                  : rows.scheme().state(rows.from()).name()
                      + " after "
                      + rows.scheme()
                          .state(((Double) key).intValue() % rows.scheme().size())
                          .name());

  public static final List<Dimension> USUAL =
      Stream.concat(
              Stream.of(MONTH),
              Stream.of("vintage", "propertyState", "creditScore", "currentLtv")
                  .map(Dimension::field))
          .toList();

  static final List<Dimension> ALL = Stream.concat(USUAL.stream(), Stream.of(YEAR, PATH)).toList();

  /** A built-in covariate, in the bands that projections group by. Those end on whole numbers. */
  private static Dimension field(String name) {
    Covariate covariate = Catalogue.require(name);
    Grouping grouping = new Grouping(List.of(name), Map.of());
    return new Dimension(
        name,
        (batch, rows) ->
            row ->
                covariate.type() == Covariate.Type.CATEGORY
                    ? Objects.requireNonNullElse(
                        covariate.label().at(rows.block().loans(), row), UNKNOWN)
                    : (Object) Math.floor(covariate.number().at(rows.block().loans(), row)),
        (key, rows, row) ->
            Objects.requireNonNull(
                grouping
                    .of(rows.position(row), rows.scheme().state(rows.from()))
                    .values()
                    .get(name)));
  }
}
