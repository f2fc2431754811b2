package io.rollcast.engine.reserve.change;

import io.rollcast.engine.Progress;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.disclosure.ScopeNotes;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.reserve.ForecastPaths;
import io.rollcast.engine.reserve.method.PortfolioReserve;
import io.rollcast.engine.reserve.pool.PreparedPools;
import io.rollcast.engine.reserve.pool.Scope;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Finds the opening allowance of loans that are still on the tape, and no longer in its scope. */
final class LeftScope {
  private LeftScope() {}

  /**
   * By id, the part of each such loan that left: all, or the further share that was sold.
   *
   * @param shares by id, the lender's part of each loan that the opening reserve measured
   */
  static Map<String, Double> parts(
      PreparedPools pools, Map<String, Double> shares, LoanBook closing, Progress progress) {
    return closing
        .parts()
        .sum((part, site) -> parts(pools, shares, part, site.progress()), Map::putAll, progress);
  }

  private static Map<String, Double> parts(
      PreparedPools pools, Map<String, Double> shares, LoanBook.Part part, Progress progress) {
    Map<String, Double> left = new HashMap<>();
    Scope scope = pools.scope();
    Economy economy = part.stored().economy();
    Consumer<LoanMonth> look =
        at -> {
          String loanId = at.loan().history().loanId();
          Double then = shares.get(loanId);
          if (then != null) {
            double gone = scope.outside(at) != null ? 1 : 1 - at.owned().share() / then;
            if (gone > ScopeNotes.SHARE_ROUNDING) {
              left.put(loanId, gone);
            }
          }
        };
    part.stored()
        .loans()
        .forEach(
            progress,
            loan -> {
              int index = loan.indexOf(part.month());
              if (index >= 0 && loan.isOnBook(index)) {
                look.accept(new LoanMonth(new LoanFacts(loan, economy), index));
              }
            });
    part.entries().forEach(entry -> look.accept(entry.place(pools.placing(), economy).loan()));
    return left;
  }

  /** The modelled allowance of those parts in the opening reserve, in currency units. */
  static double allowance(
      Map<String, Double> parts,
      PreparedPools pools,
      ForecastPaths forecast,
      LoanBook opening,
      Progress progress) {
    return opening.parts()
        .sum(
            (part, site) -> {
              double[] sum = new double[1];
              PortfolioReserve reserve =
                  new PortfolioReserve(
                      pools.measures(),
                      pools.stager(),
                      forecast.paths(),
                      site.workers(),
                      valued ->
                          sum[0] +=
                              parts.getOrDefault(valued.loan().loanId(), 0.0) * valued.modelled());
              pools.forEach(
                  part,
                  site.progress(),
                  each -> {
                    if (parts.containsKey(each.loan().loanId())) {
                      reserve.add(each);
                    }
                  });
              reserve.finish();
              return sum;
            },
            Kernels::add,
            progress)[0];
  }
}
