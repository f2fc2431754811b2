package io.rollcast.data.macro;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.allowance.SmallBook;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class MacroWithdrawalTest {
  private static final String PRICES = "hpi,OH,2024-08,250\nhpi,OH,2024-09,251\n";
  private static final String JOBLESS = "unemployment,US,2024-08,4\nunemployment,US,2024-09,4.1\n";

  private final Api api = TestService.api();
  private final String name = Api.fresh("economy");
  private final String economy = "?economy=" + name;

  @Test
  void aWithdrawalAddsARevisionAndLeavesTheEarlierOnes() {
    add(JOBLESS);
    add("unemployment,US,2024-09,14\n" + PRICES);

    JsonNode report = api.result(withdraw(2));
    assertThat(List.of(report.path("revision").asInt(), report.path("withdrew").asInt()))
        .containsExactly(3, 2);
    assertThat(report.path("series").propertyNames()).containsExactly("hpi", "unemployment");
    assertThat(Api.texts(report.path("warnings")))
        .containsExactly("No import now gives hpi for 1 region: OH.");
    assertThat(List.of(jobless(""), jobless("&revision=2"), jobless("&revision=1")))
        .containsExactly(4.1, 14.0, 4.1);
    api.get("/macro/series/hpi/OH" + economy).problem(404, "series-not-found");
    Stream.of(2, 3, 4).forEach(revision -> withdraw(revision).problem(404, "import-not-found"));

    assertThat(add(PRICES)).as("the same file, sent again").isEqualTo(4);
    api.get("/macro/series/hpi/OH" + economy).ok();
  }

  @Test
  void aSeriesStaysWhileAnyImportThatGaveItDoes() {
    add(JOBLESS);
    add(JOBLESS + PRICES);

    assertThat(api.result(withdraw(1)).path("series").isEmpty()).isTrue();
    assertThat(jobless("")).isEqualTo(4.1);
    api.result(withdraw(2));
    assertThat(api.get("/macro/series" + economy).ok().path("total").asInt()).isZero();
    assertThat(jobless("&revision=3")).isEqualTo(4.1);
  }

  @Test
  void noBookedRunRestsOnAWithdrawnImport() {
    SmallBook book = new SmallBook(api);
    String under = ", 'economy': '" + name + "'";
    add(JOBLESS);
    String booked = book.book(under);
    add(PRICES);
    String draft = book.measure(under);

    assertThat(withdraw(1).problem(409, "import-booked")).contains(SmallBook.id(booked));
    api.result(withdraw(2));
    api.post(draft + "/approval", "{'reason': 'Newer prices'}").problem(409, "import-withdrawn");
    assertThat(api.run(draft + "/rerun", "").path("macroRevision").asInt()).isEqualTo(2);
  }

  private int add(String rows) {
    return api.result(
            api.upload(
                "/macro/imports" + economy + "&wait=60", "series,region,month,value\n" + rows))
        .path("revision")
        .asInt();
  }

  private Api.Reply withdraw(int revision) {
    return api.delete("/macro/imports/" + revision + economy + "&wait=60");
  }

  private double jobless(String revision) {
    return api.get("/macro/series/unemployment/US" + economy + revision)
        .ok()
        .at("/values/2024-09")
        .asDouble();
  }
}
