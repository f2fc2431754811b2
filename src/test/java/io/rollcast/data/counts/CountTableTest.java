package io.rollcast.data.counts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class CountTableTest {
  private static final String HEADER = "month,from,to,count\n";
  private static final String JANUARY =
      """
      2024-01,CURRENT,CURRENT,1900
      2024-01,CURRENT,D30,60
      2024-01,CURRENT,PREPAID,40
      2024-01,D30,CURRENT,30
      2024-01,D30,DEFAULT,10
      """;

  private final Api api = TestService.api();
  private final String name = Api.fresh("counts");

  private Api.Reply send(String options, String text) {
    return api.upload("/count-tables/" + name + "/imports?wait=60" + options, text);
  }

  private JsonNode matrices(String options) {
    return api.get("/count-tables/" + name + "/matrices" + options).ok();
  }

  @Test
  void aTableAsALenderWritesItReadsAsACleanOne() {
    JsonNode table = api.result(send("", HEADER + JANUARY));
    assertThat(Api.texts(table.path("states")))
        .containsExactly("PREPAID", "CURRENT", "D30", "DEFAULT");
    assertThat(table.at("/scheme/defaultAtMonths").asInt()).isEqualTo(2);
    JsonNode clean = matrices("");
    assertThat(clean.at("/periods/0/probabilities/1/2").asDouble()).isEqualTo(0.03);
    assertThat(clean.at("/periods/0/standardErrors/2/3").asDouble())
        .isCloseTo(Math.sqrt(0.25 * 0.75 / 40), within(1e-15));
    api.result(
        send(
            "&replace=true",
            """
            Roll rates
            From Status;To Status;Loans;Date
            30-59;Charged off;10;31.01.2024
            Current;Current;1.900;31.01.2024
            Current;30 DPD;60;31.01.2024
            Current;Paid off;40;31.01.2024
            Current;Total;2.000;31.01.2024
            30;Current;30;31.01.2024
            Paid off;Paid off;77;31.01.2024
            """));
    assertThat(matrices("").path("revision").asInt()).isEqualTo(2);
    assertThat(matrices("").path("periods")).isEqualTo(clean.path("periods"));
  }

  @Test
  void anImportReplacesItsMonthsAndAVersionKeepsItsRevision() {
    api.result(send("", HEADER + JANUARY + JANUARY.replace("-01", "-02")));
    JsonNode first = api.train("{'family': 'empirical', 'countTable': '" + name + "'}");
    String march =
        HEADER + JANUARY.replace("-01", "-02").replace("60", "160") + JANUARY.replace("-01", "-03");
    assertThat(api.result(send("", march)).path("periods").asInt()).isEqualTo(3);
    assertThat(api.result(send("", march)).path("revision").asInt()).isEqualTo(2);
    assertThat(matrices("?by=quarter").at("/periods/0/counts/1/2").asInt()).isEqualTo(280);
    assertThat(matrices("?by=quarter&revision=1").at("/periods/0/counts/1/2").asInt())
        .isEqualTo(120);
    assertThat(first.at("/matrix/1/2").asDouble()).isEqualTo(0.03);
    assertThat(api.train(first.path("specification").toString()).path("matrix"))
        .isEqualTo(first.path("matrix"));
  }

  @Test
  void ownBucketsAndQuartersAreKept() {
    String text =
        HEADER
            + "2023Q4,Good,Good,90\n"
            + "2023Q4,Good,Bad,10\n"
            + "2024Q1,Good,Good,80\n"
            + "2024Q1,Bad,Default,5\n";
    assertThat(send("", text).problem(422, "unknown-state")).contains("'Bad', 'Good'", "buckets=");
    assertThat(api.result(send("&buckets=GOOD:0,BAD:30", text)).path("stepMonths").asInt())
        .isEqualTo(3);
    JsonNode later = api.result(send("", HEADER + "2024Q2,good,good,70\n"));
    assertThat(Api.texts(later.path("states")))
        .containsExactly("PREPAID", "GOOD", "BAD", "DEFAULT");
    assertThat(
            api.train("{'family': 'empirical', 'countTable': '" + name + "'}")
                .path("stepMonths")
                .asInt())
        .isEqualTo(3);
  }

  /** Each label's loans stay, or move to the next; the deepest are charged off. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Current/30-59 days/60+                    | CURRENT D30 D60_PLUS
          0/30/60/90/120 days or more               | CURRENT D30 D60 D90 D120_PLUS
          Current/1-29/30 to 59/60-89 DPD/over 90   | CURRENT D1_29 D30 D60 D90_PLUS
          Current/1-30/31-60/61-90/90+ days         | CURRENT D1_30 D31_60 D61_90 D91_PLUS
          0-30/30-60/60-90/>=90                     | CURRENT D30 D60 D90_PLUS
          Current/D30/D60/90-179/D180+              | CURRENT D30 D60 D90_179 D180_PLUS
          Current/1-29/30-89                        | CURRENT D1_29 D30_89
          """)
  void rangesOfDaysBecomeBuckets(String written, String live) {
    String[] labels = (written + "/Written off").split("/", -1);
    StringBuilder text = new StringBuilder(HEADER);
    for (int i = 0; i < labels.length - 1; i++) {
      text.append("2022-05," + labels[i] + "," + labels[i] + "," + (700 - i) + "\n");
      text.append("2022-05," + labels[i] + "," + labels[i + 1] + "," + (50 - i) + "\n");
    }
    JsonNode table = api.result(send("", text.toString()));

    assertThat(String.join(" ", Api.texts(table.path("states"))))
        .isEqualTo("PREPAID " + live + " DEFAULT");
    assertThat(table.path("warnings").toString())
        .contains("'" + labels[labels.length - 2] + "' as D", "Default was taken to begin");
    JsonNode counts = matrices("").at("/periods/0/counts");
    for (int i = 0; i < labels.length - 1; i++) {
      assertThat(counts.path(i + 1).path(i + 1).asInt()).isEqualTo(700 - i);
      assertThat(counts.path(i + 1).path(i + 2).asInt()).isEqualTo(50 - i);
    }
  }

  @Test
  void anOpenStateIsDefaultOnlyIfTheUserSaysSo() {
    String text = HEADER + "2022-05,Current,Current,80\n2022-05,Current,60,9\n2022-05,60,90+,4\n";
    JsonNode live = api.result(send("", text));
    assertThat(Api.texts(live.path("states")))
        .containsExactly("PREPAID", "CURRENT", "D30", "D60", "D90_PLUS", "DEFAULT");
    assertThat(live.path("warnings").toString()).contains("give ?defaultAtMonths=3");

    assertThat(api.result(send("&defaultAtMonths=3", text)).path("warnings").toString())
        .contains("'90+' as DEFAULT");
    assertThat(matrices("").at("/periods/0/counts/3/4").asInt()).isEqualTo(4);
  }

  @Test
  void oneQuarterIsNotTakenForAMonth() {
    JsonNode table = api.result(send("", HEADER + JANUARY.replace("-01", "Q1")));
    assertThat(table.path("stepMonths").asInt()).isEqualTo(3);
    assertThat(table.path("firstMonth").asString()).isEqualTo("2024-03");
  }

  @Test
  void anImportCannotTurnQuartersIntoMonthsUnasked() {
    api.result(send("", HEADER + JANUARY + JANUARY.replace("-01", "-04")));
    String months = HEADER + JANUARY.replace("-01", "-05") + JANUARY.replace("-01", "-06");
    assertThat(send("", months).problem(422, "uneven-months"))
        .contains("stored table is quarterly");
    assertThat(api.result(send("&stepMonths=1", months)).path("stepMonths").asInt()).isEqualTo(1);
  }

  @Test
  void aTableWithoutDefaultsSaysSoAndSoDoesItsReserve() {
    assertThat(
            api.result(send("", HEADER + JANUARY.replace("DEFAULT", "D30")))
                .path("warnings")
                .toString())
        .contains("No loan in the table defaults");
    JsonNode reserve =
        api.run(
            "/reserves",
            "{'model': "
                + api.train("{'family': 'empirical', 'countTable': '" + name + "'}").path("model")
                + ", 'severity': {'fixed': 0.3}, 'loans': [{'month': '2024-02', 'monthsDelinquent':"
                + " 0, 'balance': 1000, 'interestRate': 5, 'termMonths': 360, 'loanAge': 12}]}");
    assertThat(reserve.path("allowance").asDouble()).isZero();
    assertThat(reserve.path("warnings").toString()).contains("saw no default");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2024-01,CURRENT,D30,0.03                          | bad-row           | whole number
          2024-01,CURRENT,D30,-3                            | bad-row           | line 2
          2024-01,CURRENT,D30,                              | bad-row           | whole number
          someday,CURRENT,D30,3                             | bad-row           | not a month
          2024-01,,D30,3                                    | bad-row           | not a state
          2024-01,CURRENT,D30,3/2024-01,current,D30,3       | bad-row           | already given
          2024-01,CURRENT,3+,3                              | unknown-state     | 3+
          2024-01,60+,90+,3                                 | invalid-states    | overlap
          2024-01,PREPAID,CURRENT,3                         | invalid-states    | swapped
          2024-01,CURRENT,D30,0                             | no-transitions    | is 0
          1824-02,CURRENT,D30,3/2024-01,CURRENT,D30,3       | limit-exceeded    | 1,200
          2024-01,CURRENT,D30,3/2024-01,D30,D30,3           | no-stays          | CURRENT to CURRENT
          2023-12,D30,D30,3/2024-12,D30,D30,3               | uneven-months     | such as years
          2024-03,0,0,3/2024-06,0,0,3/2024-10,0,0,3         | uneven-months     | neither monthly
          2024Q1,D30,D30,3/2024-04,D30,D30,3                | uneven-months     | has quarters
          ''                                                | empty-file        | no counts
          """)
  void aFaultyTableIsRefusedAtOnceAndNotStored(String rows, String code, String words) {
    assertThat(send("", HEADER + rows.replace('/', '\n') + "\n").problem(422, code))
        .contains(words);
    api.get("/count-tables/" + name).problem(404, "count-table-not-found");
  }

  private Api.Reply withdraw(int revision) {
    return api.delete("/count-tables/" + name + "/imports/" + revision + "?wait=60");
  }

  private static String month(String month, int late) {
    return JANUARY.replace("2024-01", month).replace(",60", "," + late);
  }

  private List<String> lateByMonth() {
    return matrices("")
        .path("periods")
        .valueStream()
        .map(each -> each.path("firstMonth").asString() + "=" + each.at("/counts/1/2"))
        .toList();
  }

  @Test
  void aWithdrawalBringsBackWhatItsImportReplacedAndKeepsLaterImports() {
    api.result(send("", HEADER + month("2024-01", 1) + month("2024-02", 2)));
    assertThat(withdraw(1).problem(409, "import-needed")).contains("only import");
    api.result(send("", HEADER + month("2024-02", 20) + month("2024-03", 3) + month("2042-12", 9)));
    api.result(send("", HEADER + month("2024-03", 3) + month("2024-04", 4)));

    JsonNode left = api.result(withdraw(2));
    assertThat(left.path("imports").toString()).isEqualTo("[1,3]");
    assertThat(left.path("withdrawn").asInt()).isEqualTo(2);
    assertThat(left.path("warnings").toString()).doesNotContain("no transitions");
    assertThat(lateByMonth()).containsExactly("2024-01=1", "2024-02=2", "2024-03=3", "2024-04=4");
    assertThat(matrices("?revision=3").path("periods")).hasSize(5);
    assertThat(withdraw(2).problem(404, "import-not-found")).contains("[1, 3]");
    withdraw(4).problem(404, "import-not-found");

    api.result(send("&replace=true&defaultAtMonths=5", HEADER + month("2025-01", 5)));
    api.result(withdraw(3));
    assertThat(lateByMonth()).containsExactly("2025-01=5");
    assertThat(api.result(withdraw(5)).at("/scheme/defaultAtMonths").asInt()).isEqualTo(2);
    assertThat(lateByMonth()).containsExactly("2024-01=1", "2024-02=2");
    assertThat(
            api.get("/count-tables/" + name + "/imports?size=2&page=3")
                .ok()
                .at("/items/0/withdrawn")
                .asInt())
        .isEqualTo(5);
  }

  @Test
  void anEarlierReleasesImportIsKnownByWhatItChanged() {
    api.result(send("", HEADER + month("2024-01", 1) + month("2024-02", 2)));
    api.result(send("", HEADER + month("2024-02", 20) + month("2042-12", 9)));
    api.result(send("", HEADER + month("2024-03", 3)));
    TestService.bean(JdbcClient.class)
        .sql(
            "update count_table set summary = (summary::jsonb - 'sent' - 'imports' - 'withdrawn' -"
                + " 'simulated' - 'warningValues')::json where name = ?")
        .param(name)
        .update();
    assertThat(api.result(withdraw(2)).path("warnings").toString())
        .contains("Revision 3 was stored before");
    assertThat(lateByMonth()).containsExactly("2024-01=1", "2024-02=2", "2024-03=3");
  }

  @Test
  void aProjectionStartsWhereTheLastMovesLeftTheLoans() {
    api.result(send("&simulated=true", HEADER + JANUARY));
    send("", HEADER + month("2024-02", 1)).problem(409, "simulated-dataset");
    JsonNode version = api.train("{'family': 'empirical', 'countTable': '" + name + "'}");
    assertThat(version.at("/provenance/simulated").asBoolean()).isTrue();
    String request =
        "{'model': '%s', 'months': 1, 'countTable': '%s'"
            .formatted(version.path("model").asString(), name);

    JsonNode run = api.run("/projections", request + "}");
    assertThat(run.path("asOf").asString()).isEqualTo("2024-02");
    assertThat(run.path("countTableRevision").asInt()).isEqualTo(1);
    // 1,930 are current and 60 late, and a quarter of the late default.
    assertThat(run.at("/months/1/loans/DEFAULT").asDouble()).isCloseTo(15 / 1990.0, within(1e-12));
    assertThat(
            api.run("/projections", request + ", 'asOf': '2024-01'}")
                .at("/months/1/loans/DEFAULT")
                .asDouble())
        .isCloseTo(10 / 2040.0, within(1e-12));
    assertThat(
            api.post("/projections", request + ", 'asOf': '2024-03'}")
                .problem(422, "empty-portfolio"))
        .contains("2024-01 to 2024-02");
    api.post("/projections", request + ", 'dataset': 'demo'}").problem(422, "invalid-portfolio");
    assertThat(api.delete("/count-tables/" + name).problem(409, "count-table-in-use"))
        .contains(run.path("id").asString());
  }
}
