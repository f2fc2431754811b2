package io.rollcast.datasets;

import io.rollcast.engine.covariate.Covariate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The size and span of a dataset at one revision.
 *
 * @param loans those with at least one month of history
 * @param payoffCausesKnown whether any exit says that the borrower refinanced or moved
 * @param losses records with a known loss other than 0
 * @param attributes the user's own columns, with their types
 */
public record Summary(
    long loans,
    long loanMonths,
    @Nullable String firstMonth,
    @Nullable String lastMonth,
    boolean payoffCausesKnown,
    long losses,
    Map<String, Covariate.Type> attributes) {}
