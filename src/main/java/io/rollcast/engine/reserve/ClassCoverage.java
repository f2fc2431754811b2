package io.rollcast.engine.reserve;

import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.LoanClass;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One class's allowance, beside its own experience and its peers'. Rates are fractions of its
 * balance.
 *
 * @param annualChargeOffs net, at the pace of up to two years; null if the records give none
 * @param pastDue60 60 days or more past due, or in default
 * @param nonPerforming 90 days or more past due, in default, or on non-accrual
 */
public record ClassCoverage(
    String loanClass,
    long loans,
    double balance,
    double allowance,
    double coverage,
    @Nullable Double annualChargeOffs,
    double pastDue60,
    double nonPerforming,
    List<PeerFigure> peers) {

  /** In currency units. Mergeable. */
  record Sums(long loans, double balance, double allowance, double pastDue60, double nonPerforming)
      implements Serializable {
    static Sums of(LoanMonth at, boolean inDefault, double balance, double allowance) {
      return new Sums(
          1,
          balance,
          allowance,
          inDefault || at.monthsBehind() >= 2 ? balance : 0,
          inDefault || at.isNonPerforming() ? balance : 0);
    }

    Sums plus(Sums next) {
      return new Sums(
          loans + next.loans,
          balance + next.balance,
          allowance + next.allowance,
          pastDue60 + next.pastDue60,
          nonPerforming + next.nonPerforming);
    }
  }

  static ClassCoverage of(
      LoanClass loanClass, Sums sums, RecentLosses losses, List<PeerFigure> own) {
    Double yearly = losses.yearly(loanClass);
    return new ClassCoverage(
        loanClass.key(),
        sums.loans,
        sums.balance,
        sums.allowance,
        sums.allowance / sums.balance,
        yearly == null ? null : yearly / sums.balance,
        sums.pastDue60 / sums.balance,
        sums.nonPerforming / sums.balance,
        PeerFigure.of(loanClass, own));
  }

  /** Those that are allowances. */
  public List<PeerFigure> peersAllowances() {
    return peers.stream().filter(each -> each.measure().equals(PeerFigure.ALLOWANCE)).toList();
  }
}
