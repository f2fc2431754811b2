package io.rollcast.data.datasets.revision;

import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.loan.TapeRules;
import io.rollcast.engine.warning.Warning;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The size and span of a dataset at one revision.
 *
 * @param loans those with at least one month of history
 * @param payoffCausesKnown whether any exit says that the borrower refinanced or moved
 * @param losses records with a known loss other than 0
 * @param attributes the user's own columns, with their types
 * @param rules null, as are those after it, in a revision that release 0.1.0 stored
 * @param inference what the rules inferred or left in doubt; null if nothing
 * @param tape what this revision's own import holds of a lender's tapes; null if nothing
 * @param mixed true if some row is not a first lien's; else null
 */
public record Summary(
    long loans,
    long loanMonths,
    @Nullable String firstMonth,
    @Nullable String lastMonth,
    boolean payoffCausesKnown,
    long losses,
    Map<String, Covariate.Type> attributes,
    @Nullable TapeRules rules,
    @Nullable Warning inference,
    @Nullable ImportedTapes tape,
    @Nullable Readiness readiness,
    @Nullable Boolean mixed) {

  /** Enough to read a revision that is still being made. */
  public static Summary expecting(long loanMonths, TapeRules rules) {
    return new Summary(
        0, loanMonths, null, null, false, 0, Map.of(), rules, null, null, null, null);
  }

  /**
   * Whether a fit must choose among its loans; see {@link io.rollcast.engine.loan.SimilarLoans}.
   */
  public boolean mixesClasses() {
    return mixed != null;
  }

  public TapeRules tapeRules() {
    return Objects.requireNonNullElse(rules, TapeRules.NONE);
  }

  /** What any result that rests on these loans should say of them. */
  public List<Warning> caveats() {
    return inference == null ? List.of() : List.of(inference);
  }
}
