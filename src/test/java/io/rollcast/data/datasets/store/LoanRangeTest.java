package io.rollcast.data.datasets.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rollcast.Api;
import io.rollcast.AsService;
import io.rollcast.TestService;
import io.rollcast.data.datasets.Datasets;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Progress;
import io.rollcast.engine.loan.Loans;
import io.rollcast.platform.executor.RemoteDatabase;
import io.rollcast.platform.executor.segments.LoanRange;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;

@ExtendWith(AsService.class)
class LoanRangeTest {
  private static final String HEADER = "loanId,month,monthsDelinquent\n";

  private final Api api = TestService.api();
  private final Datasets datasets = TestService.bean(Datasets.class);
  private final JdbcConnectionDetails server = TestService.bean(JdbcConnectionDetails.class);

  private RemoteDatabase database(String password) {
    return new RemoteDatabase(server.getJdbcUrl(), server.getUsername(), password, "public");
  }

  private static List<String> describe(Loans loans) {
    List<String> found = new ArrayList<>();
    loans.forEach(
        Progress.NONE,
        loan ->
            IntStream.range(0, loan.size())
                .forEach(
                    i -> found.add(loan.loanId() + loan.month(i) + "/" + loan.monthsBehind(i))));
    return found;
  }

  /** The ids sort one way as bytes, another in UTF-16 and a third in any language. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 100})
  void rangesHoldEachRevisionsLoansOnceAndWhole(int loansInEach) {
    List<String> ids = List.of("a", "B", "a b", "007", "7", "é", "\uFB01", "\uD835\uDC00");
    String name =
        api.dataset(
            HEADER + ids.stream().map(id -> id + ",2020-01,0\n").collect(Collectors.joining()));
    api.result(
        api.upload(
            "/datasets/" + name + "/imports?wait=60",
            HEADER + "a,2020-01,1\na,2020-02,2\né,2020-02,1\nnew,2020-02,0\n"));

    for (int number = 1; number <= 2; number++) {
      Revision revision = datasets.revision(name, number);
      List<LoanRange> ranges = datasets.ranges(revision, loansInEach, Progress.NONE);
      assertThat(ranges).hasSize((ids.size() + number - 2) / loansInEach + 1);
      assertThat(
              ranges.stream()
                  .flatMap(
                      range ->
                          describe(range.fetch(database(server.getPassword()), Progress.NONE))
                              .stream()))
          .containsExactlyElementsOf(describe(datasets.loans(revision)));
    }
  }

  @Test
  void aRangeThatIsNotAllThereIsRefusedAndNotReadAsFewerLoans() {
    String name = api.dataset(HEADER + "a,2020-01,0\nb,2020-01,0\n");
    LoanRange range = datasets.ranges(datasets.revision(name, 1), 10, Progress.NONE).get(0);
    assertThat(api.delete("/datasets/" + name).status()).isEqualTo(204);

    assertThatThrownBy(() -> range.fetch(database(server.getPassword()), Progress.NONE))
        .hasFieldOrPropertyWithValue("code", "dataset-differs");
  }

  @Test
  void aRefusedPasswordIsNamedAndNotShown() {
    LoanRange range = datasets.ranges(datasets.revision("demo", 1), 5000, Progress.NONE).get(0);
    RemoteDatabase wrong = database("not-the-password");

    assertThatThrownBy(() -> range.fetch(wrong, Progress.NONE))
        .hasMessageContainingAll("refuses their credentials", "rollcast.spark.datasource")
        .hasMessageNotContaining("not-the-password")
        .hasNoCause();
    assertThat(wrong.toString()).doesNotContain("not-the-password");
  }
}
