package io.rollcast.datasets;

import org.jspecify.annotations.Nullable;

/** A scheme from the parameters of a query, for routes outside this package. */
public final class SchemeChoices {
  private SchemeChoices() {}

  /** Refuses options that make no scheme; leaves out what was left out. */
  public static SchemeChoice of(
      @Nullable String scheme, @Nullable Integer defaultAtMonths, @Nullable String buckets) {
    SchemeChoice choice =
        new SchemeChoice(
            scheme, defaultAtMonths, null, SchemeChoice.buckets(buckets), null, null, null, null);
    choice.build();
    return choice;
  }
}
