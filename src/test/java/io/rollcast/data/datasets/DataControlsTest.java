package io.rollcast.data.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.AsService;
import io.rollcast.TestService;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

/** The controls on data, as a preview, an import and a run give them. */
@ExtendWith(AsService.class)
class DataControlsTest {

  private final Api api = TestService.api();
  private final CoreTapes book = new CoreTapes(api);

  /** Sixty loans, of which ten are serviced for others, after so many payments of 200. */
  private static String tape(String month, int paid) {
    return IntStream.range(0, 60)
        .mapToObj(
            n ->
                "L%d,%s,0,%d,6,2050-12,%s\n"
                    .formatted(n, month, 100_000 - 200 * paid, n < 10 ? "serviced" : "investment"))
        .collect(
            Collectors.joining(
                "",
                "loanId,month,monthsDelinquent,balance,interestRate,maturityMonth,holding\n",
                ""));
  }

  private static List<String> codes(JsonNode result, String status) {
    return result
        .path("controls")
        .valueStream()
        .filter(
            each ->
                each.path("kind").asString().equals("data")
                    && each.path("status").asString().equals(status))
        .map(each -> each.path("code").asString())
        .toList();
  }

  private JsonNode preview(String query, String tape) {
    return api.upload(book.path + "/preview" + query, Api.Part.file("tape.csv", tape)).ok();
  }

  @Test
  void aStaleTapeFailsInItsPreviewItsImportAndEveryRunUntilOneIsBooked() {
    assertThat(codes(preview("", tape("2024-01", 0)), "not-run")).contains("tape-repeats");
    book.send("", tape("2024-01", 0));
    book.send("", tape("2024-02", 1));
    assertThat(codes(preview("", tape("2024-03", 2)), "fail")).isEmpty();

    JsonNode previewed = preview("", tape("2024-03", 1));
    JsonNode imported = book.send("", tape("2024-03", 1));

    assertThat(codes(imported, "fail")).containsExactly("tape-repeats", "balances-unexplained");
    assertThat(previewed.path("controls")).isEqualTo(imported.path("controls"));
    assertThat(previewed.at("/rankedWarnings/0/level").asString()).isEqualTo("action");
    assertThat(codes(book.send("", tape("2024-04", 2)), "fail")).isEmpty();
    assertThat(codes(book.reserve(), "fail")).contains("tape-repeats");

    String march = book.reserve("'asOf': '2024-03'").path("id").asString();
    api.post("/reserves/" + march + "/approval", "{}").ok();
    assertThat(codes(book.reserve(), "fail")).isEmpty();
  }

  @Test
  void theLedgerMayLeaveOutLoansThatAreServicedForOthers() {
    assertThat(codes(preview("?ledgerBalance=5000000", tape("2024-01", 0)), "pass"))
        .contains("ledger-difference");
    assertThat(codes(preview("?ledgerBalance=5100000", tape("2024-01", 0)), "fail"))
        .containsExactly("ledger-difference");

    JsonNode imported = book.send("&ledgerBalance=5000000", tape("2024-01", 0));

    assertThat(codes(imported, "pass")).contains("ledger-difference");
    assertThat(imported.at("/reconciliation/difference").asDouble()).isZero();
  }
}
