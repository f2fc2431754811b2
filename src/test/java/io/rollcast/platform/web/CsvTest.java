package io.rollcast.platform.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.CsvRows;
import io.rollcast.Route;
import io.rollcast.TestService;
import io.rollcast.allowance.Reserves;
import io.rollcast.allowance.SmallBook;
import io.rollcast.platform.executor.tables.Csv;
import java.math.BigDecimal;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.util.UriComponentsBuilder;
import tools.jackson.databind.JsonNode;

class CsvTest {
  /** Answers that are one thing, or a file of another kind. */
  private static final String NO_TABLE =
      "/me|/jobs/\\{id}|/(datasets|models|count-tables|scorings)/[^/]*|.*/imports/\\{revision}"
          + "|.*/(mapping|policy|quality|readiness|export|lineage|evidence|workbook|memo|report|review|approval)";

  private final Api api = TestService.api();

  @Test
  void aNumberIsAPlainDecimalThatReadsBackExactly() {
    assertThat(
            Stream.of(1.4364167131000006E8, 1e7, -2.5e-7, 0.25, new BigDecimal("1E+3"))
                .map(Csv::cell))
        .containsExactly("143641671.31000006", "10000000.0", "-0.00000025", "0.25", "1000");
    new Random(1)
        .longs(5000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(
            number -> {
              assertThat(Csv.cell(number)).matches("-?[0-9]+\\.[0-9]+");
              assertThat(Double.parseDouble(Csv.cell(number))).isEqualTo(number);
              assertThat(Csv.cell(number)).doesNotContainPattern("\\..+0$|^-?0[0-9]");
            });
  }

  @Test
  void everyTableComesAsCsvFromItsUrlAlone() {
    api.post("/reserves/" + Reserves.EXAMPLE + "/approval", "{}").ok();
    int tables = 0;
    for (Route route : Route.all(api.get("/v3/api-docs").ok())) {
      boolean table =
          route.operation().at("/responses/200/content").has("text/csv")
              || route.path().matches(".*/(loans|rejected)");
      if (!table) {
        assertThat(!route.method().equals("GET") || route.path().matches(NO_TABLE))
            .as("%s is no table", route)
            .isTrue();
        continue;
      }
      assertThat(
              route
                  .operation()
                  .path("parameters")
                  .valueStream()
                  .map(each -> each.path("name").asString()))
          .as("%s", route)
          .contains("format");
      Api.Reply reply = exampleAsCsv(route);
      // The demo has no count table and no comparison.
      if (reply.status() != 404
          || !route.path().matches("/count-tables/.*|/validations/(cross|rolling).*")) {
        for (Map<String, String> row : CsvRows.of(reply)) {
          row.forEach(
              (column, cell) -> {
                assertThat(cell)
                    .as("%s, %s", route, column)
                    .doesNotContainPattern("(^|[\\[,:])-?[0-9]\\.[0-9]+E-?[0-9]");
                assertThat(cell)
                    .as("%s, %s", route, column)
                    .doesNotContainPattern("^[=+@]|^-[^0-9]");
              });
        }
        tables++;
      }
    }
    assertThat(tables).isGreaterThan(45);
  }

  /** With a browser's Accept header. */
  private Api.Reply exampleAsCsv(Route route) {
    UriComponentsBuilder url =
        UriComponentsBuilder.fromPath(route.path()).queryParam("format", "csv");
    for (JsonNode parameter : route.operation().path("parameters")) {
      String name = parameter.path("name").asString();
      if (parameter.path("in").asString().equals("path")) {
        url.uriVariables(
            Map.of(name, parameter.path("example").asString(UUID.randomUUID().toString())));
      } else if (name.equals("size")) {
        url.queryParam(name, 20);
      } else if (parameter.has("example")) {
        url.queryParam(name, parameter.path("example").asString());
      }
    }
    String body =
        route
            .operation()
            .at("/requestBody/content/application~1json/examples")
            .valueStream()
            .findFirst()
            .map(example -> example.path("value").toString())
            .orElse("");
    return api.send(
        route.method(),
        url.toUriString(),
        BodyPublishers.ofString(body),
        "Content-Type",
        "application/json",
        "Accept",
        "text/html,application/xml;q=0.9,*/*;q=0.8");
  }

  @Test
  void aRunsRowsSumToItsAllowanceAndTheOldFormLabelsItsTotal() {
    SmallBook book = new SmallBook(api);
    String whole = book.measure("");
    String grouped = book.measure(", 'groupBy': ['state'], 'pools': [{'name': '=Everything'}]");

    Api.Reply accepted = api.get(grouped, "Accept", "text/csv");

    for (String url :
        List.of(
            whole + "?",
            grouped + "?",
            grouped + "?table=pools&",
            grouped + "?table=vintages&",
            grouped + "/loans?")) {
      assertThat(CsvRows.sum(CsvRows.of(api.get(url + "format=csv")), "allowance"))
          .as(url)
          .isCloseTo(20_000, within(1e-6));
    }
    assertThat(accepted.text())
        .startsWith(
            "loans,balance,modelled,adjustment,allowance,coverage,segment.state,status,simulated,rowType\r\n"
                + "3,180000.0,");
    assertThat(
            CsvRows.of(accepted).stream()
                .map(row -> row.get("rowType") + " " + row.get("segment.state")))
        .containsExactly("total ", "segment CURRENT", "segment DEFAULT");
    assertThat(CsvRows.of(api.get(grouped + "?format=csv&table=pools")).get(0))
        .containsEntry("name", "'=Everything");
    assertThat(api.get(grouped + "?format=csv&table=pools").text())
        .contains(",lagMonths,status,simulated,lossesByYear\r\n");
    assertThat(api.get(grouped + "?format=csv&table=stages").problem(400, "invalid-parameter"))
        .contains("pools, scenarios");
    api.get(grouped + "?table=pools").problem(400, "invalid-parameter");
  }

  @Test
  void aProjectionsTotalsAreApartFromItsSegments() {
    String url =
        "/projections/"
            + api.run(
                    "/projections",
                    "{'model': 'demo', 'dataset': 'demo', 'months': 2, 'groupBy': ['state']}")
                .path("id")
                .asString();

    List<Map<String, String>> totals = CsvRows.of(api.get(url + "?format=csv&table=months"));

    assertThat(totals).hasSize(3);
    assertThat(CsvRows.sum(CsvRows.of(api.get(url + "?format=csv")), "interest"))
        .isPositive()
        .isCloseTo(CsvRows.sum(totals, "interest"), within(1e-4));
    assertThat(
            CsvRows.of(api.get(url, "Accept", "text/csv")).stream().map(row -> row.get("rowType")))
        .startsWith("total", "total", "total", "segment");
  }

  @Test
  void aListIsNeverCutShortUnasked() {
    for (int i = 0; i <= Paging.DEFAULT_SIZE; i++) {
      TestService.bean(JdbcClient.class)
          .sql(
              "insert into audit_entry (who, role, credential, action, method, path) values"
                  + " ('many', 'admin', 'none', 'list', 'POST', '/')")
          .update();
    }

    Api.Reply all = api.get("/audit?who=many&format=csv");

    assertThat(CsvRows.of(all)).hasSize(101);
    assertThat(all.headers().firstValue("Content-Disposition"))
        .contains("attachment; filename=\"audit.csv\"");
    assertThat(CsvRows.of(api.get("/audit?who=many&format=csv&page=1"))).hasSize(1);
    assertThat(CsvRows.of(api.get("/audit?who=many", "Accept", "text/csv"))).hasSize(100);
  }

  @Test
  void aFormatThatCannotBeGivenIsRefused() {
    api.get("/datasets?format=xml").problem(400, "invalid-parameter");
    api.get("/datasets?format=csv&format=json").problem(400, "invalid-parameter");
    api.get("/datasets/absent/transitions?format=csv").problem(404, "dataset-not-found");
    api.post("/reserves?format=csv", "{'dataset': 'demo'}").problem(400, "unknown-parameter");
    api.get("/datasets?format=json", "Accept", "text/csv").ok();
  }
}
