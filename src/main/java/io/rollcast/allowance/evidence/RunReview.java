package io.rollcast.allowance.evidence;

import io.rollcast.allowance.disclosures.Disclosures;
import io.rollcast.engine.control.Control;
import io.rollcast.engine.disclosure.StatementNotes;
import io.rollcast.engine.reserve.change.Attribution;
import io.rollcast.platform.warnings.RankedWarning;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What an approver reads: all that the memo will say beside the run's own figures. */
record RunReview(
    UUID reserve,
    List<Control> controls,
    boolean requireWaivers,
    List<RankedWarning> rankedWarnings,
    @Nullable UUID openingReserve,
    @Nullable String openingAsOf,
    List<StatementNotes.AllowanceMovement> rollForward,
    List<Attribution.ChangeStep> attribution) {

  static RunReview of(Evidence evidence, boolean requireWaivers) {
    Disclosures tables = evidence.disclosed() == null ? null : evidence.disclosed().tables();
    return new RunReview(
        evidence.run().id(),
        evidence.run().controls(),
        requireWaivers,
        evidence.warnings(),
        tables == null ? null : tables.openingReserve(),
        tables == null ? null : tables.openingAsOf(),
        tables == null ? List.of() : tables.rollForward(),
        evidence.change() == null ? List.of() : evidence.change().attribution());
  }
}
