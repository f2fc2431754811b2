package io.rollcast.platform.files.cells;

import java.util.Locale;

/** How to read a date whose digits alone do not say. A date that does say reads alike in all. */
public enum DateOrder {
  /** 1/31/2023, and 12023 for a 012023 that lost its zero. */
  MONTH_FIRST,
  DAY_FIRST,
  /** 23-01-31. */
  YEAR_FIRST,
  /** Days since the end of 1899. */
  EXCEL_SERIAL;

  /** The order's name in a mapping and a preview. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
