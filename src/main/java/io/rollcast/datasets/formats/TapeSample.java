package io.rollcast.datasets.formats;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** A tape's first rows as they are written, for a person who must say what its columns are. */
public record TapeSample(
    @Schema(description = "The tape's file") String file,
    @Schema(description = "Its column names, in order") List<String> columns,
    @Schema(description = "Its first 5 rows, with each cell cut to 60 characters")
        List<List<String>> rows) {
  public static final int ROWS = 5;
  public static final int LONGEST_CELL = 60;
}
