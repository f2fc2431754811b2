package io.rollcast.engine.series;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An estimated parameter of a time-series model.
 *
 * @param standardError null where the parameter rests on a bound or is not identified
 */
public record SeriesParameter(String name, double estimate, @Nullable Double standardError) {

  /** Pairs names with estimates. A parameter that was held has an error of 0, and so gets none. */
  public static List<SeriesParameter> all(
      List<String> names, double[] estimates, double @Nullable [] errors) {
    return IntStream.range(0, names.size())
        .mapToObj(
            i ->
                new SeriesParameter(
                    names.get(i),
                    estimates[i],
                    errors == null || errors[i] == 0 ? null : errors[i]))
        .toList();
  }
}
