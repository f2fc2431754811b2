package io.rollcast.data.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.platform.database.Locks;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.JsonNode;

/** A servicer's tapes, as they come month after month. */
class MonthlyTapesTest {
  private static final String MAPPING =
      "{\"columns\": {\"loanId\": \"Ref\", \"daysPastDue\": \"Late\", \"balance\": \"Owed\"},"
          + " \"units\": {\"balance\": \"thousands\"}}";
  private static final String SNAPSHOT = "Ref,Late,Owed\nA,0,250.5\n";
  private static final String FULL = "loan_id,month,dpd,balance,fico,exit,branch\n";

  private final Api api = TestService.api();
  private final String name = Api.fresh("monthly");
  private final String path = "/datasets/" + name;

  private Api.Reply send(String query, String tape, String... mapping) {
    return api.upload(
        path + "/imports?" + query,
        Stream.concat(
                Stream.of(Api.Part.file("tape.csv", tape)),
                Stream.of(mapping).map(Api.Part::mapping))
            .toArray(Api.Part[]::new));
  }

  private JsonNode load(String tape, String... mapping) {
    return api.result(send("wait=60", tape, mapping));
  }

  private List<String> history(String field) {
    return api.get(path + "/loans/A")
        .ok()
        .path("history")
        .valueStream()
        .map(month -> month.path(field).asString(""))
        .toList();
  }

  /** Keeps the dataset's imports from being stored until {@code meanwhile} has run. */
  private <T> T whileImportsWait(Supplier<T> meanwhile) {
    return TestService.bean(TransactionTemplate.class)
        .execute(
            status -> {
              TestService.bean(Locks.class).hold(Datasets.lane(name));
              return meanwhile.get();
            });
  }

  private Api.Reply ended(Api.Reply job) {
    return api.get("/jobs/" + job.json().path("id").asString() + "?wait=60");
  }

  @Test
  void loansWhoseIdsLostTheirZerosStayTheSameLoans() {
    load("loan_id,month,dpd,balance\n0071,2023-01,0,900\n1072,2023-01,0,500\n");
    JsonNode second = load("loan_id,month,dpd,balance\n71,2023-02,0,890\n1072,2023-02,0,490\n");

    assertThat(CoreTapes.warnings(second)).contains("'71' as '0071'");
    assertThat(api.get(path + "/loans/0071").ok().path("history")).hasSize(2);
  }

  @Test
  void aProductsClassAndALoansHoldingCarryToLaterImports() {
    String tape = "loan_id,month,dpd,balance,product,status\nA,2023-0%d,0,900,ZX9,%s\n";
    JsonNode first = load(tape.formatted(1, "Held for Sale"));
    assertThat(first.at("/products/0/recognised").asBoolean()).isFalse();
    assertThat(first.at("/rankedWarnings/0/code").asString()).isEqualTo("product-unknown");
    assertThat(first.at("/rankedWarnings/0/level").asString()).isEqualTo("action");

    load(tape.formatted(1, "Held for Sale"), "{\"classCodes\": {\"zx9\": \"vehicle\"}}");
    load(tape.formatted(2, "Active"));
    JsonNode last = api.get(path + "/imports/3").ok();

    assertThat(last.at("/products/0/loanClass").asString()).isEqualTo("vehicle");
    assertThat(last.at("/products/0/balance").asDouble()).isEqualTo(900);
    assertThat(api.get(path + "/segments?by=loanClass").ok().toString()).contains("vehicle");
    assertThat(api.get(path + "/segments?by=holding").ok().toString())
        .contains("investment")
        .doesNotContain("held-for-sale");
  }

  @Test
  void aMappingIsKeptForNextMonthButASnapshotsMonthIsNot() {
    api.result(send("wait=60&month=2023-01", SNAPSHOT, MAPPING));
    api.result(send("wait=60&month=2023-02", SNAPSHOT));

    assertThat(history("month")).containsExactly("2023-01", "2023-02");
    assertThat(history("balance")).containsExactly("250500.0", "250500.0");
    assertThat(send("", SNAPSHOT).problem(422, "missing-column")).contains("month");
    assertThat(api.result(send("wait=60&month=2023-01", SNAPSHOT)).path("revision").asInt())
        .isEqualTo(1);
  }

  @Test
  void aTapeQueuedBehindTheFirstTakesItsMapping() {
    Api.Reply february =
        whileImportsWait(
            () -> {
              send("month=2023-01", SNAPSHOT, MAPPING);
              return send("month=2023-02", SNAPSHOT);
            });

    api.result(ended(february));
    assertThat(history("balance")).containsExactly("250500.0", "250500.0");
    assertThat(api.get(path).ok().at("/mapping/units/balance").asString()).isEqualTo("thousands");
  }

  @Test
  void anOldTapeSentAgainUndoesNoCorrectionThoughAMappingHasBeenSavedSince() {
    String wrong = FULL + "A,2023-01,30,100,700,,north\n";
    load(wrong);
    load(FULL + "A,2023-01,0,100,700,,north\n", "{\"dateOrder\": \"month-first\"}");

    assertThat(load(wrong).path("revision").asInt()).isEqualTo(1);
    assertThat(history("state")).containsExactly("CURRENT");
  }

  @Test
  void aMappingThatDropsPartsOfTheSavedOneIsWarnedOf() {
    api.result(send("wait=60&month=2023-01", SNAPSHOT, MAPPING));

    JsonNode report =
        load("loan_id,date,dpd,balance\nA,02/01/2023,0,250\n", "{\"dateOrder\": \"month-first\"}");

    assertThat(Api.texts(report.path("warnings")))
        .singleElement()
        .asString()
        .contains("lacks its columns, units");
  }

  @Test
  void aCorrectionThatOmitsColumnsSaysWhatItWiped() {
    load(
        FULL
            + "A,2023-01,0,100,700,,north\n"
            + "A,2023-02,0,0,700,prepaid,north\n"
            + "B,2023-01,0,50,650,,south\n");

    Api.Reply job = send("wait=60", "loan_id,month,dpd\nA,2023-01,30\nA,2023-02,0\nB,2023-02,0\n");

    JsonNode report = api.result(job);
    assertThat(job.json().path("step").asString()).contains("warnings");
    assertThat(report.at("/rows/restated").asInt()).isEqualTo(2);
    assertThat(report.at("/rows/lostValues").toString())
        .isEqualTo("{\"balance\":2,\"branch\":2,\"creditScore\":2,\"exit\":1}");
    assertThat(report.path("warnings").toString()).contains("exit in 1 record");
  }

  @Test
  void aSecondStaticFileSaysWhatItWiped() {
    load("loan_id,fico,ltv\nA,700,80\n", "{\"staticFile\": true}");
    load("loan_id,month,dpd\nA,2023-01,0\n");

    JsonNode rows = load("loan_id,fico\nA,710\n").path("rows");

    assertThat(rows.path("restated").asInt()).isEqualTo(1);
    assertThat(rows.path("lostValues").toString()).isEqualTo("{\"originalLtv\":1}");
  }

  @Test
  void aWholeCorrectionAndNextMonthsTapeGiveNoWarning() {
    load(FULL + "A,2023-01,30,100,700,,north\n");

    JsonNode report = load(FULL + "A,2023-01,0,100,700,,north\nA,2023-02,0,0,,prepaid,\n");

    assertThat(report.at("/rows/restated").asInt()).isEqualTo(1);
    assertThat(report.path("warnings")).isEmpty();
  }

  @Test
  void aRenamedColumnAndAChangeFromDaysToMonthsAreWarnedOf() {
    load("loan_id,month,Delinquency Status,UPB\nA,2023-01,30,100\n");

    JsonNode report = load("loan_id,month,Delinquency Status,Q7\nA,2023-02,2,100\n");

    assertThat(history("state")).containsExactly("D30", "D60");
    assertThat(Api.texts(report.path("warnings")))
        .satisfiesExactly(
            warning -> assertThat(warning).contains("'UPB'", "columns.balance"),
            warning -> assertThat(warning).contains("read as months", "as days"));
  }

  @Test
  void aDatasetIsNotDeletedUnderAnImportAndACancelledImportLeavesNothing() {
    load(FULL + "A,2023-01,0,100,700,,north\n");

    whileImportsWait(
        () -> {
          String job = send("", FULL + "A,2023-02,0,100,700,,north\n").json().path("id").asString();
          assertThat(api.delete(path).problem(409, "dataset-busy")).contains(job);
          return api.post("/jobs/" + job + "/cancel", "").ok();
        });

    assertThat(load(FULL + "A,2023-03,0,100,700,,north\n").path("revision").asInt()).isEqualTo(2);
    assertThat(history("month")).containsExactly("2023-01", "2023-03");
    assertThat(api.delete(path).status()).isEqualTo(204);
  }
}
