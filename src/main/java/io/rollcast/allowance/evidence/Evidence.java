package io.rollcast.allowance.evidence;

import io.rollcast.allowance.ReservePoint;
import io.rollcast.allowance.ReserveReport;
import io.rollcast.allowance.booking.ReserveBacktest;
import io.rollcast.allowance.changes.ReserveChange;
import io.rollcast.allowance.disclosures.Discloser;
import io.rollcast.allowance.disclosures.DisclosureTables;
import io.rollcast.allowance.disclosures.Exhibit;
import io.rollcast.platform.warnings.RankedWarning;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * All that is shown of one run.
 *
 * @param disclosed null if they could not be made; the warnings then say why
 * @param change null with no opening run
 * @param backtest null with no dataset
 * @param approvals the runs that were booked for its month, in order, or this draft alone
 * @param ownThresholds those that the policy set when it was measured, by code
 * @param workings the loans that the workbook recomputes
 */
record Evidence(
    ReservePoint point,
    ReserveReport run,
    Discloser.@Nullable Disclosed disclosed,
    @Nullable ReserveChange change,
    @Nullable ReserveBacktest backtest,
    List<ReservePoint> approvals,
    Map<String, Double> ownThresholds,
    List<LoanWorking> workings,
    List<RankedWarning> warnings) {

  /** For the head of every sheet and page, such as "Draft. Simulated". */
  String standing() {
    return StringUtils.capitalize(point.status()) + (point.simulated() ? ". Simulated" : "");
  }

  List<Exhibit> disclosures() {
    return disclosed == null ? List.of() : DisclosureTables.of(disclosed.tables());
  }
}
