package io.rollcast.admin.views;

import io.rollcast.engine.projection.ProjectionResult.Amount;
import io.rollcast.forecasting.projections.ProjectedMonth;
import io.rollcast.forecasting.projections.Projection;
import io.rollcast.platform.jobs.reports.Reports;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Copies a projection's months, for the whole portfolio, to the tables behind the views. */
@Component
class ProjectionCopies {
  private final JdbcTemplate jdbc;

  ProjectionCopies(JdbcTemplate jdbc) {
    this.jdbc = jdbc;
  }

  @EventListener
  void copy(Reports.Stored stored) {
    if (stored.report() instanceof Projection projection) {
      copy(projection);
    }
  }

  /** In the caller's transaction. */
  void copy(Projection projection) {
    jdbc.update(
        "insert into projection_figures values (?, ?, ?::integer, (?::text || '-01')::date, ?, ?,"
            + " ?, ?, ?, ?::integer, ?, ?)",
        projection.id(),
        projection.dataset(),
        projection.datasetRevision(),
        projection.asOf(),
        projection.model(),
        projection.version(),
        projection.economy(),
        projection.macroRevision(),
        projection.scenario(),
        projection.scenarioRevision(),
        projection.states().toArray(String[]::new),
        projection.warnings().size());
    List<@Nullable Object[]> steps = new ArrayList<>();
    for (ProjectedMonth month : projection.months()) {
      Amount defaults = month.newDefaults();
      Amount prepayments = month.newPrepayments();
      steps.add(
          new @Nullable Object[] {
            projection.id(),
            month.step(),
            month.month(),
            byState(projection, month.loans()),
            byState(projection, month.balance()),
            defaults == null ? null : defaults.loans(),
            defaults == null ? null : defaults.balance(),
            prepayments == null ? null : prepayments.loans(),
            prepayments == null ? null : prepayments.balance(),
            month.scheduledPrincipal(),
            month.interest(),
            month.cpr(),
            month.cdr()
          });
    }
    jdbc.batchUpdate(
        "insert into projection_step values (?, ?, (?::text || '-01')::date, ?, ?, ?, ?, ?, ?, ?,"
            + " ?, ?, ?)",
        steps);
  }

  private static double[] byState(Projection projection, Map<String, Double> figures) {
    return projection.states().stream()
        .mapToDouble(state -> figures.getOrDefault(state, Double.NaN))
        .toArray();
  }
}
