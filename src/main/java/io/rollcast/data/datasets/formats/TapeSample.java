package io.rollcast.data.datasets.formats;

import java.util.List;

/** A tape's first rows as they are written, for a person who must say what its columns are. */
public record TapeSample(String file, List<String> columns, List<List<String>> rows) {
  public static final int ROWS = 5;
  public static final int LONGEST_CELL = 60;
}
