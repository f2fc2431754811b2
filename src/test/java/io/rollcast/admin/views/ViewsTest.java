package io.rollcast.admin.views;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.allowance.Reserves;
import io.rollcast.allowance.SmallBook;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.JsonNode;

class ViewsTest {
  private final Api api = TestService.api();
  private final JdbcClient sql = TestService.bean(JdbcClient.class);
  private final ViewFigures views = new ViewFigures(api, sql);

  @Test
  void theDocumentedQueriesRun() throws IOException {
    List<String> queries =
        Pattern.compile("```sql\n(select.*?);?\n```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("docs/api.md")))
            .results()
            .map(found -> found.group(1))
            .toList();
    api.post("/reserves/" + Reserves.EXAMPLE + "/approval", "{}").ok();

    assertThat(queries).isNotEmpty();
    TestService.bean(TransactionTemplate.class)
        .executeWithoutResult(
            status -> {
              sql.sql("set local search_path = rollcast_results").update();
              queries.forEach(
                  query -> assertThat(sql.sql(query).query().listOfRows()).as(query).isNotEmpty());
            });
  }

  @Test
  void theDemoTiesToTheApi() {
    views.tieRun("/reserves/" + Reserves.EXAMPLE);
    views.tieProjection("/projections/64b8e2cf-c612-33c6-bb2e-8e0564c05897");
    views.tieProjection(
        "/projections/"
            + api.run(
                    "/projections",
                    "{'model': '"
                        + new SmallBook(api).model
                        + "', 'months': 2, 'startDistribution': {'D30': 1}}")
                .path("id")
                .asString());
    views.tieRolls("demo");
    assertThat(views.rows("pending")).isEmpty();
  }

  @Test
  void poolsStagesAndLoansLeftOutTieAndFollowTheirRunsStanding() {
    SmallBook book = new SmallBook(api);
    String september = book.book("");
    book.add(SmallBook.DECEMBER + "=E,2024-12,,7000,7,2034-11,2024-11,1,,N,90000,,,\n");
    String december =
        book.measure(
            ", 'standard': 'ifrs9', 'adjustments': [{'rate': 0.01, 'reason': 'Floods'}], 'pools':"
                + " [{'name': '-Seconds', 'filter': {'lien': {'min': 2}}, 'method': 'collateral'},"
                + " {'name': 'Firsts'}]");
    String latest = "reserve_runs where dataset = ? and latest_booked";

    views.tieRun(december);
    assertThat(views.rows("loan_allowances where dataset = ? and excluded is not null", book.name))
        .singleElement()
        .satisfies(
            loan ->
                assertThat(loan)
                    .containsEntry("loan_id", "=E")
                    .containsEntry("excluded_balance", new BigDecimal("7000.00000000")));
    assertThat(views.rows(latest, book.name))
        .singleElement()
        .satisfies(run -> assertThat(run.get("run_id")).hasToString(SmallBook.id(september)));
    assertThat((BigDecimal) views.rows(latest, book.name).get(0).get("allowance"))
        .isEqualByComparingTo("20000");

    String draft = book.measure("");
    api.post(december + "/approval", "{}").ok();
    assertThat(api.delete(draft).status()).isEqualTo(204);

    assertThat(views.rows(latest, book.name))
        .singleElement()
        .satisfies(run -> assertThat(run.get("run_id")).hasToString(SmallBook.id(december)));
    assertThat(views.rows("loan_allowances where dataset = ? and status = 'draft'", book.name))
        .isEmpty();
  }

  @Test
  void rollRatesFollowImportsWithdrawalsAndDeletion() {
    SmallBook book = new SmallBook(api);
    String dataset = "/datasets/" + book.name;
    book.add(SmallBook.DECEMBER);
    book.add(
        SmallBook.HEADER
            + "A,2025-01,8,100000,6,2044-01,2014-01,1,,Y,80000,,,\n"
            + "D,2025-01,0,9400,7,2034-11,2024-11,2,,N,90000,,,\n");
    String vanished =
        "roll_rates where dataset = ? and from_state = 'D30' and to_state = 'PREPAID' and rate = 1";
    views.tieRolls(book.name);
    assertThat(views.rows(vanished, book.name)).as("B's inferred payoff").hasSize(1);

    api.result(api.delete(dataset + "/imports/3?wait=60"));
    views.tieRolls(book.name);
    assertThat(views.rows(vanished, book.name)).isEmpty();

    api.run(
        "/projections",
        "{'model': '%s', 'dataset': '%s', 'months': 1}".formatted(book.model, book.name));
    assertThat(api.delete(dataset).status()).isEqualTo(204);
    assertThat(views.rows("roll_rates where dataset = ?", book.name)).isEmpty();
    assertThat(views.rows("projections where dataset = ?", book.name)).isEmpty();
  }

  /** Also a text that PostgreSQL cannot hold, and more loans than one block. */
  @Test
  void noViewShowsAnAttributeThatARunWasGroupedBy() {
    String loans =
        IntStream.range(0, 2001)
            .mapToObj(
                i ->
                    "{'loanId': 'L%d', 'month': '2019-12', 'state': 'DEFAULT', 'balance': %d.01, 'attributes': {'race': 'Withheld\\u0000'}}"
                        .formatted(i, 1000 + i))
            .collect(Collectors.joining(","));
    JsonNode given =
        api.run(
            "/reserves",
            "{'model': 'demo', 'severity': {'fixed': 0.3}, " + " 'loans': [" + loans + "]}");
    String name =
        api.dataset(
            "loanId,month,dpd,balance,interestRate,termMonths,loanAge,race\n"
                + "A,2019-12,0,100000,5,360,10,Withheld\n");
    String on = "{'model': 'demo', 'dataset': '" + name + "', 'groupBy': ['race'], ";
    assertThat(api.run("/reserves", on + "'severity': {'fixed': 0.3}}").toString())
        .contains("Withheld");
    api.run("/projections", on + "'months': 1}");

    views.tieRun(SmallBook.url(given));
    for (String table :
        List.of(
            "reserve_figures",
            "reserve_pool",
            "reserve_loan_block",
            "projection_figures",
            "projection_step")) {
      assertThat(
              sql.sql("select count(*) from " + table + " t where t::text ~* 'withheld'")
                  .query(Long.class)
                  .single())
          .as(table)
          .isZero();
    }
  }
}
