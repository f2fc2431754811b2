package io.rollcast.platform.web;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.springframework.http.MediaType;

/** An answer that also comes as {@code text/csv}. */
public interface Tabular {
  MediaType CSV = new MediaType("text", "csv", StandardCharsets.UTF_8);

  /**
   * Records or maps, one for each row. A nested object's fields become columns, joined by a dot.
   */
  List<?> table();

  /** Rows for the whole, which those of {@link #table} would count again. */
  default List<?> totals() {
    return List.of();
  }

  /** Last columns, which are the same in every row. */
  default Map<String, Object> ofEveryRow() {
    return Map.of();
  }

  /** For rows that are maps: the keys that would be marked {@link LaterColumn}. */
  default List<String> laterColumns() {
    return List.of();
  }
}
