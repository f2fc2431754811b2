package io.rollcast.engine.reserve.pool;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.book.LoanFilter;
import java.io.Serializable;

/** Loans that a run leaves out of its allowance, such as those measured elsewhere, and why. */
public record ExcludedLoans(LoanFilter filter, String reason) implements Serializable {

  public ExcludedLoans {
    Require.text("An exclusion's reason", reason, 500);
    if (reason.isBlank() || reason.chars().anyMatch(Character::isISOControl)) {
      throw new Refusal("invalid-exclusion", "Each of exclude needs a reason, on one line.");
    }
    if (filter.passesAll()) {
      throw new Refusal(
          "invalid-exclusion",
          "The exclusion "
              + Refusal.quote(reason)
              + " has no filter, so it would leave out every loan. Give one.");
    }
  }
}
