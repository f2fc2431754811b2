package io.rollcast.data.datasets.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.platform.jobs.Jobs;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class BookHistoryTest {
  private final Api api = TestService.api();

  @Test
  void countsEachLoanUntilItExitsAndAgainIfItReturns() {
    String name =
        api.dataset(
            """
            loan_id,month,months_delinquent,balance,exit
            A,2024-01,0,1000,
            A,2024-02,1,1000,
            A,2024-03,8,1000,
            B,2024-01,0,500,
            B,2024-02,0,0,prepaid
            B,2024-03,0,400,
            C,2024-02,,300,
            D,2024-01,2,,
            """);

    JsonNode book = api.get("/datasets/" + name + "/book").ok();

    assertThat(book.path("months").valueStream().map(month -> month.path("totalLoans").asInt()))
        .containsExactly(3, 2, 2);
    assertThat(
            book.path("months").valueStream().map(month -> month.path("totalBalance").asDouble()))
        .containsExactly(1500.0, 1300.0, 1400.0);
    assertThat(book.at("/months/0/loans/D60").asInt()).isOne();
    assertThat(book.at("/months/1/balance/D30").asDouble()).isEqualTo(1000);
    assertThat(book.at("/months/1/balance/UNKNOWN").asDouble()).isEqualTo(300);
    assertThat(book.path("exampleLoans").toString())
        .isEqualTo("{\"CURRENT\":\"B\",\"DEFAULT\":\"A\"}");
    assertThat(book.at("/warnings/0").asString()).contains("1 record whose balance is unknown");
    assertThat(api.get("/datasets/" + name + "/book", "Accept", "text/csv").text())
        .contains("balance.D30")
        .hasLineCount(4);
  }

  @Test
  void followsRevisionsAndADatasetMadeAgain() {
    String header = "loan_id,month,months_delinquent,balance\n";
    String path = "/datasets/" + api.dataset(header + "A,2024-01,0,1000\n");
    api.result(api.upload(path + "/imports?wait=60", header + "A,2024-01,0,2000\n"));
    assertThat(api.get(path + "/book").ok().at("/months/0/totalBalance").asDouble())
        .isEqualTo(2000);
    assertThat(api.get(path + "/book?revision=1").ok().at("/months/0/totalBalance").asDouble())
        .isEqualTo(1000);

    api.delete(path);
    api.result(api.upload(path + "/imports?wait=60", header + "A,2024-01,0,3000\n"));

    assertThat(api.get(path + "/book").ok().at("/months/0/totalBalance").asDouble())
        .isEqualTo(3000);
  }

  @Test
  void tiesToTheReservesOfTheDemo() {
    JsonNode months = api.get("/datasets/demo/book?revision=1").ok().path("months");
    JsonNode change =
        Api.where(
            api.get("/reserve-changes").ok().path("items"),
            "id",
            Jobs.idFor("demo-change").toString());
    for (String end : List.of("from", "to")) {
      JsonNode reserve = api.get("/reserves/" + change.path(end).asString()).ok();
      JsonNode month = Api.where(months, "month", reserve.path("asOf").asString());
      assertThat(month.path("totalLoans").asInt()).isEqualTo(reserve.path("loans").asInt());
      assertThat(month.path("totalBalance").asDouble())
          .isCloseTo(reserve.path("balance").asDouble(), within(0.01));
    }
  }
}
