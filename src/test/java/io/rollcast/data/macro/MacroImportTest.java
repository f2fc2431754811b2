package io.rollcast.data.macro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class MacroImportTest {
  private static final String HEADER = "series,region,month,value\n";
  private static final String FIRST =
      HEADER + "unemployment,US,2020-01,4\nunemployment,US,2020-02,5\n";
  private static final String REVISED =
      HEADER + "unemployment,US,2020-02,6\nunemployment,US,2020-03,7\n";

  private final Api api = TestService.api();
  private final String economy = Api.fresh("economy");

  private Api.Reply send(String... files) {
    return api.upload(
        "/macro/imports?wait=60&economy=" + economy,
        IntStream.range(0, files.length)
            .mapToObj(i -> Api.Part.file(i + ".csv", files[i]))
            .toArray(Api.Part[]::new));
  }

  private int load(String... files) {
    return api.result(send(files)).path("revision").asInt();
  }

  private List<Double> values(String series, String query) {
    return api.get("/macro/series/" + series + "/US?economy=" + economy + query)
        .ok()
        .path("values")
        .valueStream()
        .map(JsonNode::asDouble)
        .toList();
  }

  @Test
  void aLaterFileExtendsAndRevisesAndTheOldRevisionStays() {
    assertThat(List.of(load(FIRST), load(REVISED), load(REVISED))).containsExactly(1, 2, 2);

    assertThat(values("unemployment", "")).containsExactly(4.0, 6.0, 7.0);
    assertThat(values("unemployment", "&revision=1")).containsExactly(4.0, 5.0);
  }

  @Test
  void twoEditionsSentTogetherTwiceChangeNothing() {
    String older = "observation_date,UNRATE\n2020-01-01,4\n2020-02-01,5\n";
    String newer = older + "2020-03-01,7\n";

    assertThat(List.of(load(newer, older), load(older, newer))).containsExactly(1, 1);
    assertThat(values("unemployment", "")).containsExactly(4.0, 5.0, 7.0);
  }

  @Test
  void anIndexOnANewBaseKeepsTheOlderGrowth() {
    load(HEADER + "hpi,US,2020-01,100\nhpi,US,2020-02,110\n");
    load(HEADER + "hpi,US,2020-02,220\nhpi,US,2020-03,230\n");

    assertThat(values("hpi", "")).containsExactly(200.0, 220.0, 230.0);
  }

  @Test
  void oneBadFileStoresNoneOfThem() {
    load(FIRST);

    JsonNode problem =
        send(REVISED, HEADER + "hpi,OH,2020-01,100\nhpi,OH,2020-02,dear\n").failure("bad-row");

    assertThat(problem.path("detail").asString()).contains("1.csv", "line 3", "dear");
    assertThat(values("unemployment", "")).containsExactly(4.0, 5.0);
    api.get("/macro/imports/2?economy=" + economy).problem(404, "revision-not-found");
  }

  @Test
  void aVersionIsTrainedAgainOnTheRevisionThatItRead() {
    load(FIRST);
    // 1 loan in 10 prepays at 4% unemployment, and 1 in 2 at 5%: the odds rise ninefold.
    StringBuilder tape = new StringBuilder("loan_id,month,dpd,exit\n");
    for (int loan = 0; loan < 400; loan++) {
      int month = 1 + loan / 200;
      boolean prepays = loan % (month == 1 ? 10 : 2) == 0;
      tape.append(
          "L"
              + loan
              + ",2020-0"
              + month
              + ",0,\nL"
              + loan
              + ",2020-0"
              + (month + 1)
              + ",0,"
              + (prepays ? "prepaid\n" : "\n"));
    }
    String dataset = Api.fresh("joined");
    api.result(
        api.upload(
            "/datasets/" + dataset + "/imports?wait=60&economy=" + economy, tape.toString()));
    String specification =
        "{'dataset': '" + dataset + "', 'covariates': ['unemployment'], 'penalty': 'none'}";
    JsonNode version = api.train(specification);

    load(REVISED);

    assertThat(slope(version)).isCloseTo(Math.log(9), within(1e-6));
    assertThat(slope(api.train(version.path("specification").toString())))
        .isEqualTo(slope(version));
    assertThat(slope(api.train(specification))).isCloseTo(Math.log(9) / 2, within(1e-6));
  }

  private static double slope(JsonNode version) {
    return Api.where(
            Api.where(version.path("equations"), "from", "CURRENT").path("coefficients"),
            "term",
            "unemployment")
        .path("estimate")
        .asDouble();
  }
}
