package io.rollcast.allowance;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.reserve.AllowanceControls;
import io.rollcast.engine.warning.GovernanceMessage;
import io.rollcast.engine.warning.Warning;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The general ledger's gross charge-offs and recoveries, in currency units, as a run was given
 * them. Where one is null, the tapes' stands.
 *
 * @param after they are for the months after this one, up to the run's
 */
public record LedgerLosses(int after, @Nullable Double writeOffs, @Nullable Double recoveries) {
  /** The months that a roll-forward covers when it has no opening run. */
  public static final int USUAL_MONTHS = 3;

  private static final double MOST = 1e13;

  /**
   * Those of the roll-forward that opens at {@code since}; warns if the run's are of other months.
   */
  public static LedgerLosses since(int since, ReserveReport run, List<Warning> warnings) {
    LedgerLosses given = of(run);
    if (given != null && given.after == since) {
      return given;
    }
    if (given != null && since < run.request().month()) {
      warnings.add(
          GovernanceMessage.LEDGER_PERIOD_DIFFERS.say(
              Months.format(given.after), Months.format(since)));
    }
    return new LedgerLosses(since, null, null);
  }

  /** Null if the run was given neither. */
  public static @Nullable LedgerLosses of(ReserveReport run) {
    ReserveRequest request = run.request();
    String after = request.writeOffsAfter();
    return after == null
        ? null
        : new LedgerLosses(
            Months.parse("writeOffsAfter", after), request.writeOffs(), request.recoveries());
  }

  /** Null if a pinned request has no gross amount. */
  static AllowanceControls.@Nullable ChargedOff chargedOff(ReserveRequest request) {
    String after = request.writeOffsAfter();
    Double gross = request.writeOffs();
    return after == null || gross == null
        ? null
        : new AllowanceControls.ChargedOff(
            gross - Objects.requireNonNullElse(request.recoveries(), 0.0),
            request.month() - Months.parse("writeOffsAfter", after));
  }

  /**
   * Fixes their period, so that a later change of the opening run cannot move it. Refuses faulty
   * ones.
   */
  static ReserveRequest pinned(ReserveRequest request, IntSupplier openingMonth) {
    if (request.writeOffs() == null && request.recoveries() == null) {
      Require.absent("writeOffsAfter", request.writeOffsAfter(), "without writeOffs or recoveries");
      return request;
    }
    Require.between("writeOffs", Objects.requireNonNullElse(request.writeOffs(), 0.0), 0, MOST);
    Require.between("recoveries", Objects.requireNonNullElse(request.recoveries(), 0.0), 0, MOST);
    String given = request.writeOffsAfter();
    int after = given == null ? openingMonth.getAsInt() : Months.parse("writeOffsAfter", given);
    if (after >= request.month()) {
      throw new Refusal(
          "invalid-period",
          "writeOffsAfter is " + given + ". Give a month before " + request.asOf() + ".");
    }
    return request.with(Map.of("writeOffsAfter", Months.format(after)));
  }
}
