package io.rollcast.admin.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.CsvRows;
import io.rollcast.platform.executor.tables.Csv;
import java.sql.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** Holds the views' figures to the API's. */
public record ViewFigures(Api api, JdbcClient sql) {
  private static final Offset<Double> FAR_WITHIN_A_CENT = within(1e-4);

  public void tieRun(String url) {
    JsonNode run = api.get(url).ok();
    UUID id = UUID.fromString(run.path("id").asString());
    for (String view : List.of("reserve_runs", "reserve_pools", "loan_allowances")) {
      Map<String, Double> expected = new HashMap<>();
      Stream.of("balance", "modelled", "adjustment", "allowance")
          .forEach(name -> expected.put(name, run.path(name).asDouble()));
      expected.put(
          "amortised_cost", run.path("amortisedCost").asDouble(run.path("balance").asDouble()));
      expected.put("excluded_balance", run.at("/reconciliation/excludedBalance").asDouble());
      expected.forEach(
          (column, figure) ->
              assertThat(
                      sql.sql(
                              "select coalesce(sum("
                                  + column
                                  + "), 0) from rollcast_results."
                                  + view
                                  + " where run_id = ?")
                          .param(id)
                          .query(Double.class)
                          .single())
                  .as("%s.%s", view, column)
                  .isCloseTo(figure, FAR_WITHIN_A_CENT));
    }
    List<Map<String, @Nullable Object>> pools = rows("reserve_pools where run_id = ?", id);
    for (JsonNode pool : run.path("pools")) {
      assertThat(pools)
          .filteredOn(row -> pool.path("name").asString().equals(row.get("pool")))
          .singleElement()
          .satisfies(row -> same(row.get("allowance"), pool.path("allowance").asString()));
    }
    assertThat(
            rows(
                "reserve_pools p where run_id = ? and loans <> (select count(allowance) from"
                    + " rollcast_results.loan_allowances l where (l.run_id, l.pool) = (p.run_id,"
                    + " p.pool))",
                id))
        .isEmpty();

    List<Map<String, String>> served = CsvRows.of(api.get(url + "/loans"));
    Map<Object, Map<String, @Nullable Object>> loans = new HashMap<>();
    rows("loan_allowances where run_id = ?", id)
        .forEach(loan -> loans.put(Csv.cell(loan.get("loan_id")), loan));
    assertThat(loans).hasSameSizeAs(served);
    for (Map<String, String> loan : served) {
      Map<String, @Nullable Object> row = loans.get(loan.get("loanId"));
      same(row.get("allowance"), loan.get("allowance"));
      same(row.get("stage"), loan.getOrDefault("stage", ""));
      assertThat(Objects.toString(row.get("state"), "")).isEqualTo(loan.get("state"));
      assertThat(row.get("as_of")).isEqualTo(Date.valueOf(run.path("asOf").asString() + "-01"));
    }
  }

  public void tieProjection(String url) {
    JsonNode projection = api.get(url).ok();
    UUID id = UUID.fromString(projection.path("id").asString());
    List<Map<String, @Nullable Object>> months =
        rows("projection_months where projection_id = ? order by step", id);
    assertThat(rows("projections where projection_id = ?", id).get(0))
        .containsEntry("model", projection.path("model").asString());
    assertThat(months).hasSize(projection.path("months").size());
    for (int step = 0; step < months.size(); step++) {
      JsonNode month = projection.path("months").get(step);
      Map<String, @Nullable Object> row = months.get(step);
      Map.of(
              "defaulted_loans",
              "/newDefaults/loans",
              "defaulted_balance",
              "/newDefaults/balance",
              "prepaid_loans",
              "/newPrepayments/loans",
              "prepaid_balance",
              "/newPrepayments/balance",
              "scheduled_principal",
              "/scheduledPrincipal",
              "interest",
              "/interest",
              "cpr",
              "/cpr",
              "cdr",
              "/cdr")
          .forEach((column, field) -> same(row.get(column), month.at(field).asString("")));
    }
    List<Map<String, @Nullable Object>> states =
        rows("projection_states where projection_id = ?", id);
    assertThat(states).hasSize(months.size() * projection.path("states").size());
    for (Map<String, @Nullable Object> row : states) {
      String month = "/months/" + row.get("step");
      same(
          row.get("expected_loans"),
          projection.at(month + "/loans/" + row.get("state")).asString(""));
      same(
          row.get("expected_balance"),
          projection.at(month + "/balance/" + row.get("state")).asString(""));
    }
  }

  public void tieRolls(String dataset) {
    List<Map<String, String>> served =
        CsvRows.of(api.get("/datasets/" + dataset + "/matrices?format=csv"));
    Map<String, Map<String, @Nullable Object>> cells = new HashMap<>();
    rows("roll_rates where dataset = ?", dataset)
        .forEach(
            row ->
                cells.put(
                    row.get("from_month") + " " + row.get("from_state") + " " + row.get("to_state"),
                    row));
    assertThat(cells).hasSameSizeAs(served);
    for (Map<String, String> cell : served) {
      Map<String, @Nullable Object> row =
          cells.get(cell.get("firstMonth") + "-01 " + cell.get("from") + " " + cell.get("to"));
      assertThat(row.get("moved")).hasToString(cell.get("count"));
      assertThat((Double) row.get("rate"))
          .isCloseTo(Double.parseDouble(cell.get("probability")), within(1e-12));
    }
  }

  public List<Map<String, @Nullable Object>> rows(String viewAndCondition, Object... parameters) {
    return sql.sql("select * from rollcast_results." + viewAndCondition)
        .params(parameters)
        .query()
        .listOfRows();
  }

  private static void same(@Nullable Object viewed, String served) {
    if (served.isEmpty()) {
      assertThat(viewed).isNull();
    } else {
      assertThat(((Number) viewed).doubleValue())
          .isCloseTo(Double.parseDouble(served), within(1e-6));
    }
  }
}
