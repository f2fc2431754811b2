package io.rollcast.engine.loan;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The net loss on a disposal, by the formula that Fannie Mae and Freddie Mac share: balance + lost
 * interest + costs + forgiven principal - proceeds. The constants are the keys of {@link
 * Ending#disposal}, where costs and proceeds are both positive.
 */
public final class NetLoss {
  public static final String REMOVAL_BALANCE = "removalBalance";
  public static final String LAST_PAID_MONTH = "lastPaidMonth";
  public static final String FORECLOSURE_MONTH = "foreclosureMonth";

  /** Fannie Mae charges lost interest up to this month. */
  public static final String DISPOSITION_MONTH = "dispositionMonth";

  /** Freddie Mac charges lost interest up to this month. */
  public static final String ZERO_BALANCE_MONTH = "zeroBalanceMonth";

  public static final String ACCRUED_INTEREST = "accruedInterest";
  public static final String FORECLOSURE_COSTS = "foreclosureCosts";
  public static final String PRESERVATION_COSTS = "preservationCosts";
  public static final String RECOVERY_COSTS = "recoveryCosts";
  public static final String OTHER_COSTS = "otherCosts";
  public static final String TAXES = "taxes";

  /** Where given, it stands in place of the five kinds of cost. */
  public static final String TOTAL_COSTS = "totalCosts";

  public static final String FORGIVEN_PRINCIPAL = "forgivenPrincipal";
  public static final String SALE_PROCEEDS = "saleProceeds";
  public static final String INSURANCE_PROCEEDS = "insuranceProceeds";
  public static final String MAKE_WHOLE_PROCEEDS = "makeWholeProceeds";
  public static final String OTHER_PROCEEDS = "otherProceeds";

  /** 1 where the seller made good a defect, for which Freddie Mac computes no loss. */
  public static final String DEFECT_SETTLED = "defectSettled";

  /** In percent a year: the servicing fee, which the investor would not have received. */
  private static final double SERVICING_FEE = 0.35;

  private static final Set<String> CODES_WITH_LOSS = Set.of("02", "03", "09", "15");
  private static final List<String> COSTS =
      List.of(FORECLOSURE_COSTS, PRESERVATION_COSTS, RECOVERY_COSTS, OTHER_COSTS, TAXES);
  private static final List<String> PROCEEDS =
      List.of(SALE_PROCEEDS, INSURANCE_PROCEEDS, MAKE_WHOLE_PROCEEDS, OTHER_PROCEEDS);

  private NetLoss() {}

  /**
   * The loss or net charge-off reported on a record, or else worked out to the cent; NaN where not
   * yet known.
   */
  public static double of(LoanHistory loan, int index) {
    double reported =
        DerivedHistory.orElse(ChargeOffs.loss(loan, index), ChargeOffs.net(loan, index));
    if (!Double.isNaN(reported) || !isSettled(loan.ending(index))) {
      return reported;
    }
    Map<String, Double> disposal = Objects.requireNonNull(loan.ending(index)).disposal();
    double loss =
        balance(loan, index, disposal) + lostInterest(loan, index) + costsLessProceeds(disposal);
    return Math.rint(loss * 100) / 100;
  }

  /** The part of a worked-out loss that is unpaid interest; NaN where not known. */
  public static double lostInterest(LoanHistory loan, int index) {
    Ending ending = loan.ending(index);
    if (ending == null || !isSettled(ending)) {
      return Double.NaN;
    }
    Map<String, Double> disposal = ending.disposal();
    Double accrued = disposal.get(ACCRUED_INTEREST);
    if (accrued != null) {
      return accrued;
    }
    double end =
        disposal.getOrDefault(
            DISPOSITION_MONTH, disposal.getOrDefault(ZERO_BALANCE_MONTH, Double.NaN));
    double months = Math.max(0, end - disposal.getOrDefault(LAST_PAID_MONTH, Double.NaN));
    double rate = Math.max(0, lastPositive(loan, Field.INTEREST_RATE, index, 0) - SERVICING_FEE);
    // The exit row often blanks the deferred balance; an older one may since have been repaid.
    double deferred = lastPositive(loan, Field.DEFERRED_BALANCE, index, Math.max(0, index - 1));
    double bearing = balance(loan, index, disposal) - (Double.isNaN(deferred) ? 0 : deferred);
    return months * rate / 1200 * Math.max(0, bearing);
  }

  /** Costs and forgiven principal less proceeds, a blank amount counting as zero. */
  public static double costsLessProceeds(Map<String, Double> disposal) {
    return disposal.getOrDefault(TOTAL_COSTS, sum(disposal, COSTS))
        + disposal.getOrDefault(FORGIVEN_PRINCIPAL, 0.0)
        - sum(disposal, PROCEEDS);
  }

  /**
   * Amounts come some 90 days after a disposal. Until then its loss is unknown, not its balance.
   */
  private static boolean isSettled(@Nullable Ending ending) {
    if (ending == null || ending.code() == null || !CODES_WITH_LOSS.contains(ending.code())) {
      return false;
    }
    Map<String, Double> disposal = ending.disposal();
    if (disposal.containsKey(DISPOSITION_MONTH)) {
      return Stream.concat(COSTS.stream(), PROCEEDS.stream())
          .anyMatch(key -> disposal.getOrDefault(key, 0.0) != 0);
    }
    return disposal.containsKey(ZERO_BALANCE_MONTH)
        && disposal.containsKey(SALE_PROCEEDS)
        && !disposal.containsKey(DEFECT_SETTLED)
        && costsLessProceeds(disposal) != 0;
  }

  private static double balance(LoanHistory loan, int index, Map<String, Double> disposal) {
    return disposal.getOrDefault(REMOVAL_BALANCE, lastPositive(loan, Field.BALANCE, index, 0));
  }

  private static double lastPositive(LoanHistory loan, Field field, int from, int downTo) {
    for (int i = from; i >= downTo; i--) {
      if (loan.number(field, i) > 0) {
        return loan.number(field, i);
      }
    }
    return Double.NaN;
  }

  private static double sum(Map<String, Double> disposal, List<String> keys) {
    return keys.stream().mapToDouble(key -> disposal.getOrDefault(key, 0.0)).sum();
  }
}
