package io.rollcast.reserves;

import io.rollcast.engine.Months;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.reserve.Measure;
import io.rollcast.engine.reserve.PortfolioReserve;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.web.Tabular;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One loan's expected cash flows under each scenario of a run, from which its allowance can be
 * redone by hand.
 */
record CashFlows(
    UUID reserve,
    String loanId,
    String method,
    double amortisedCost,
    @Schema(description = "In percent a year; a month is discounted at a twelfth of it")
        @Nullable Double effectiveRate,
    @Schema(description = "Weighted over the scenarios, before adjustments") double modelled,
    List<CashFlow> months)
    implements Tabular {

  /** One month. Principal includes prepayments; a recovery is of an earlier month's defaults. */
  record CashFlow(
      String scenario,
      double weight,
      int monthsAhead,
      String month,
      double principal,
      double interest,
      double defaultedBalance,
      double loss,
      double recovery,
      @Nullable Double discountFactor) {}

  static CashFlows of(UUID reserve, RunInputs inputs, Exposure loan) {
    Forecast forecast = inputs.forecast();
    Measure measure = inputs.measure(inputs.version().model(), inputs.portfolio().attributes());
    Double rate = Double.isNaN(loan.effectiveRate()) ? null : loan.effectiveRate();
    List<CashFlow> rows = new ArrayList<>();
    double modelled = 0;
    for (int s = 0; s < forecast.outlooks().size(); s++) {
      PortfolioReserve.Weighted scenario = forecast.outlooks().get(s);
      String name = forecast.name(s);
      SortedMap<Integer, double[]> byMonth = new TreeMap<>();
      modelled +=
          scenario.weight()
              * measure.of(
                      List.of(loan),
                      scenario.outlook(),
                      (row, month, principal, interest, defaulted, loss, recoveryMonth) -> {
                        Kernels.addScaled(
                            byMonth.computeIfAbsent(month, absent -> new double[5]),
                            1,
                            new double[] {principal, interest, defaulted, loss},
                            4);
                        byMonth.computeIfAbsent(recoveryMonth, absent -> new double[5])[4] +=
                            defaulted - loss;
                      })
                  .allowances()[0];
      byMonth.values().removeIf(amounts -> Arrays.stream(amounts).allMatch(amount -> amount == 0));
      byMonth.forEach(
          (ahead, amounts) ->
              rows.add(
                  new CashFlow(
                      name,
                      scenario.weight(),
                      ahead,
                      Months.format(inputs.request().month() + ahead),
                      amounts[0],
                      amounts[1],
                      amounts[2],
                      amounts[3],
                      amounts[4],
                      rate == null ? null : Math.pow(1 + rate / 1200, -ahead))));
    }
    return new CashFlows(
        reserve,
        loan.loanId(),
        inputs.request().measuredBy().key(),
        loan.amortisedCost(),
        rate,
        modelled,
        rows);
  }

  @Override
  public List<?> table() {
    return months;
  }
}
