package io.rollcast.engine.disclosure;

/**
 * A loan's figures in cents. A pool's loans sum to the pool's. Not public API.
 *
 * @param pool {@link Statement#NOT_MEASURED} for a loan that the run left out
 * @param nonAccrual as the tape flags it; where it flags no loan either way, 90 days late
 */
public record StatedLoan(
    LoanStanding facts,
    String pool,
    long balance,
    long cost,
    long adjustment,
    long allowance,
    boolean nonAccrual) {
  public boolean measured() {
    return !pool.equals(Statement.NOT_MEASURED);
  }
}
