package io.rollcast.engine.reserve;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One row of a breakdown, in currency units.
 *
 * @param modelled weighted over the scenarios
 * @param allowance modelled plus adjustment
 * @param coverage the allowance over the balance; null where there is no balance
 */
public record ReserveLine(
    Map<String, String> segment,
    long loans,
    double balance,
    double modelled,
    double adjustment,
    double allowance,
    @Nullable Double coverage) {}
