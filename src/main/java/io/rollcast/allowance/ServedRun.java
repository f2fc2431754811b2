package io.rollcast.allowance;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.rollcast.platform.web.SeveralTables;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A stored result, which never changes, with its standing, which does. */
@Schema(name = "Reserve")
public record ServedRun(
    @JsonUnwrapped ReserveReport report,
    @Schema(allowableValues = {ReservePoint.DRAFT, ReservePoint.BOOKED, ReservePoint.SUPERSEDED})
        String status,
    boolean simulated,
    String createdBy,
    ReservePoint.@Nullable Approval approval)
    implements SeveralTables {

  public static ServedRun of(ReserveReport report, ReservePoint point) {
    return new ServedRun(
        report, point.status(), point.simulated(), point.createdBy(), point.approval());
  }

  @Override
  public List<?> table() {
    return report.segments();
  }

  @Override
  public List<?> totals() {
    return List.of(report.total());
  }

  @Override
  public Map<String, Object> ofEveryRow() {
    Map<String, Object> columns = new LinkedHashMap<>();
    columns.put("status", status);
    columns.put("simulated", simulated);
    return columns;
  }

  @Override
  public Map<String, @Nullable List<?>> otherTables() {
    Map<String, @Nullable List<?>> tables = new LinkedHashMap<>();
    tables.put("total", totals());
    tables.put("pools", report.pools());
    tables.put("stages", report.stages());
    tables.put("scorecard", report.scorecard());
    tables.put("sensitivity", report.sensitivity());
    tables.put("scenarios", report.scenarios());
    tables.put("adjustments", report.adjustments());
    tables.put("excluded", report.excluded());
    tables.put("outOfScope", report.outOfScope());
    tables.put("vintages", report.vintages());
    tables.put("ageing", report.ageing());
    tables.put("contracts", report.contracts());
    tables.put("lossesByYear", report.lossesByYear());
    tables.put("controls", report.controls());
    tables.put("rankedWarnings", report.rankedWarnings());
    return tables;
  }
}
