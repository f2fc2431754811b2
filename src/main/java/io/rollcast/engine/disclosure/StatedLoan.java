package io.rollcast.engine.disclosure;

/**
 * A loan's figures in cents. A pool's loans sum to the pool's. Not public API.
 *
 * @param pool {@link Statement#NOT_MEASURED} or {@link Statement#OUT_OF_SCOPE} for a loan with no
 *     allowance
 * @param interestInCost the part of the cost that is accrued interest
 * @param nonAccrual as the tape flags it; where it flags no loan either way, 90 days late
 */
public record StatedLoan(
    LoanStanding facts,
    String pool,
    long balance,
    long cost,
    long interestInCost,
    long adjustment,
    long allowance,
    boolean nonAccrual) {
  public boolean measured() {
    return inTables() && !pool.equals(Statement.NOT_MEASURED);
  }

  public boolean inTables() {
    return !pool.equals(Statement.OUT_OF_SCOPE);
  }

  /** The regulators' forms have accrued interest among other assets, and not among loans. */
  long formCost() {
    return facts.earlierRules() ? cost : cost - interestInCost;
  }
}
