package io.rollcast.web;

import java.util.List;

/** An answer that also comes as {@code text/csv}. */
public interface Tabular {
  /**
   * Records or maps, one for each row. A nested object's fields become columns, joined by a dot.
   */
  List<?> table();
}
