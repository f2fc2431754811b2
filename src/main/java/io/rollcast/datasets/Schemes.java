package io.rollcast.datasets;

import io.rollcast.engine.loan.StateScheme;
import io.rollcast.platform.Given;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The state scheme that a request's fields describe. */
public final class Schemes {
  private Schemes() {}

  public static StateScheme of(
      @Nullable String scheme, @Nullable Integer defaultAtMonths, @Nullable String repurchases) {
    Given.oneOf("scheme", scheme, StateScheme.DELINQUENCY);
    return StateScheme.delinquency(
        Objects.requireNonNullElse(defaultAtMonths, StateScheme.DEFAULT_AT_MONTHS),
        Given.oneOf("repurchases", repurchases, "censored", "prepaid").equals("prepaid"));
  }
}
