package io.rollcast.reserves.evidence;

import io.rollcast.reserves.ReservePoint;
import io.rollcast.reserves.ReserveReport;
import io.rollcast.reserves.booking.ReserveBacktest;
import io.rollcast.reserves.changes.ReserveChange;
import io.rollcast.reserves.disclosures.Discloser;
import io.rollcast.reserves.disclosures.DisclosureTables;
import io.rollcast.reserves.disclosures.Exhibit;
import io.rollcast.warnings.RankedWarning;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * All that is shown of one run.
 *
 * @param disclosed null if they could not be made; the warnings then say why
 * @param change null with no opening run
 * @param backtest null with no dataset
 * @param approvals the runs that were booked for its month, in order, or this draft alone
 * @param workings the loans that the workbook recomputes
 */
record Evidence(
    ReservePoint point,
    ReserveReport run,
    Discloser.@Nullable Disclosed disclosed,
    @Nullable ReserveChange change,
    @Nullable ReserveBacktest backtest,
    List<ReservePoint> approvals,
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
