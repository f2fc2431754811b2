package io.rollcast.data.datasets.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.AsService;
import io.rollcast.TestService;
import io.rollcast.data.datasets.Datasets;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Progress;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.loan.RandomLoans;
import io.rollcast.platform.executor.RemoteDatabase;
import io.rollcast.platform.executor.segments.LoanRange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Monthly tapes read the same whether their loans are in memory, compacted or neither. */
@ExtendWith(AsService.class)
class CompactionTest {
  private static final String HEADER =
      "loanId,month,monthsDelinquent,balance,creditScore,branch,drift\n";

  /** They sort one way as bytes and another in UTF-16. */
  private static final List<String> IDS = List.of("007", "7", "a", "\uFB01", "\uD835\uDC00", "z");

  private final Api api = TestService.api();
  private final Datasets datasets = TestService.bean(Datasets.class);
  private final JdbcClient sql = TestService.bean(JdbcClient.class);
  private final DecodedRevisions decoded = TestService.bean(DecodedRevisions.class);

  private static String tape(int month) {
    StringBuilder tape = new StringBuilder(HEADER);
    for (int loan = month < 3 ? 1 : 0; loan < IDS.size() - (month > 5 ? 1 : 0); loan++) {
      tape.append(
          "%s,2024-%02d,%d,%d,%d,00%d,%s\n"
              .formatted(
                  IDS.get(loan),
                  month,
                  loan == 2 ? month % 2 : 0,
                  9_000 - month,
                  loan == 1 && month > 4 ? 650 : 700,
                  loan,
                  month == 2 ? "" : "-" + month + ".25"));
    }
    return tape.toString();
  }

  /** Six months, a correction of the third, a seventh, and the correction's withdrawal. */
  private List<JsonNode> load(String name, Runnable between) {
    List<JsonNode> reports = new ArrayList<>();
    for (String tape :
        Stream.concat(
                IntStream.rangeClosed(1, 6).mapToObj(CompactionTest::tape),
                Stream.of(HEADER + "a,2024-03,2,8000,700,004,1\n", tape(7)))
            .toList()) {
      reports.add(api.result(api.upload("/datasets/" + name + "/imports?wait=60", tape)));
      between.run();
    }
    reports.add(api.result(api.delete("/datasets/" + name + "/imports/7?wait=60")));
    reports.forEach(report -> ((ObjectNode) report).remove(List.of("dataset", "createdAt")));
    return reports;
  }

  private List<List<String>> everyRevision(String name, Function<Revision, Loans> source) {
    List<List<String>> found = new ArrayList<>();
    for (int number = 1; number <= 9; number++) {
      source
          .apply(datasets.revision(name, number))
          .forEach(Progress.NONE, loan -> found.add(RandomLoans.describe(loan)));
    }
    return found;
  }

  private List<Map<String, Object>> view(String name) {
    return sql.sql(
            "select to_jsonb(m) - 'dataset' from loan_month m where dataset = ? order by loan_id,"
                + " month")
        .param(name)
        .query()
        .listOfRows();
  }

  private void compactAndForget() {
    TestService.bean(Compactor.class).compact(1, Duration.ZERO);
    decoded.datasets().forEach(decoded::forget);
  }

  @Test
  void reportsLoansAndTheViewAreTheSame() throws IOException {
    String remembered = Api.fresh("remembered");
    String compacted = Api.fresh("compacted");
    List<JsonNode> reports = load(remembered, () -> {});
    List<Map<String, Object>> view = view(remembered);
    List<List<String>> loans = everyRevision(remembered, datasets::loans);

    assertThat(load(compacted, this::compactAndForget)).isEqualTo(reports);

    assertThat(everyRevision(compacted, datasets::loans)).isEqualTo(loans);
    assertThat(view(compacted)).hasSize(38).isEqualTo(view);
    String documented =
        Files.readString(Path.of("docs/running.md")).replaceFirst("(?s).*?```sql(.*?)```.*", "$1");
    assertThat(sql.sql(documented + " where m.dataset = ?").param(compacted).query().listOfRows())
        .hasSameSizeAs(view);
    JdbcConnectionDetails server = TestService.bean(JdbcConnectionDetails.class);
    RemoteDatabase remote =
        new RemoteDatabase(
            server.getJdbcUrl(), server.getUsername(), server.getPassword(), "public");
    assertThat(
            everyRevision(
                compacted,
                revision ->
                    datasets
                        .ranges(revision, 100, Progress.NONE)
                        .get(0)
                        .fetch(remote, Progress.NONE)))
        .isEqualTo(loans);
    assertThat(
            sql.sql(
                    "select imports::text || s.attributes::text from loan_segment s where"
                        + " dataset_id = ? and loan_id = 'z'")
                .param(datasets.revision(compacted, null).datasetId())
                .query(String.class)
                .list())
        .containsExactly(
            "{1,2,3,4,5}{\"drift\": [\"-1.25\", \"\", \"-3.25\", \"-4.25\", \"-5.25\"], \"branch\":"
                + " [\"005\"]}");
  }

  @Test
  void replacedMonthsStayHiddenInEveryReading() {
    List<List<Object>> outcomes = new ArrayList<>();
    for (Runnable between : List.<Runnable>of(() -> {}, this::compactAndForget)) {
      String name = Api.fresh("replaced");
      String imports = "/datasets/" + name + "/imports";
      List<Object> found = new ArrayList<>();
      String few = HEADER + "a,2024-04,0,8000,700,002,1\nnew,2024-04,0,7000,700,002,1\n";
      for (int number = 1; number <= 9; number++) {
        JsonNode report =
            api.result(
                switch (number) {
                  case 4 -> api.upload(imports + "?wait=60&replace=true", few);
                  case 5 ->
                      api.upload(imports + "?wait=60&replace=true", tape(4).replace("z,", "y,"));
                  case 7 -> api.delete(imports + "/5?wait=60");
                  case 8 -> api.delete(imports + "/4?wait=60");
                  case 9 ->
                      api.upload(
                          imports + "?wait=60&replace=true",
                          tape(3) + few.substring(HEADER.length()));
                  default -> api.upload(imports + "?wait=60", tape(number == 6 ? 6 : number + 2));
                });
        between.run();
        assertThat(view(name)).as("revision %d", number).hasSize(report.path("loanMonths").asInt());
        found.add(((ObjectNode) report).remove(List.of("dataset", "createdAt")));
        found.add(view(name));
      }
      JdbcConnectionDetails server = TestService.bean(JdbcConnectionDetails.class);
      RemoteDatabase remote =
          new RemoteDatabase(
              server.getJdbcUrl(), server.getUsername(), server.getPassword(), "public");
      found.add(everyRevision(name, datasets::loans));
      assertThat(
              everyRevision(
                  name,
                  revision ->
                      datasets
                          .ranges(revision, 100, Progress.NONE)
                          .get(0)
                          .fetch(remote, Progress.NONE)))
          .isEqualTo(found.get(found.size() - 1));
      assertThat(
              IntStream.rangeClosed(3, 9)
                  .mapToObj(number -> datasets.revision(name, number).summary().loanMonths()))
          .containsExactly(18L, 14L, 18L, 23L, 19L, 23L, 19L);
      outcomes.add(found);
    }
    assertThat(outcomes.get(1)).isEqualTo(outcomes.get(0));
  }

  @Test
  void aRangeCountedBeforeCompactionIsStillFoundWhole() {
    String name = api.dataset(tape(3));
    api.result(api.upload("/datasets/" + name + "/imports?wait=60", tape(4)));
    LoanRange range = datasets.ranges(datasets.revision(name, 1), 100, Progress.NONE).get(0);
    compactAndForget();

    JdbcConnectionDetails server = TestService.bean(JdbcConnectionDetails.class);
    List<Integer> sizes = new ArrayList<>();
    range
        .fetch(
            new RemoteDatabase(
                server.getJdbcUrl(), server.getUsername(), server.getPassword(), "public"),
            Progress.NONE)
        .forEach(Progress.NONE, loan -> sizes.add(loan.size()));

    assertThat(sizes).containsExactly(1, 1, 1, 1, 1, 1);
  }

  @Test
  void aDeletedDatasetsLoansLeaveMemory() {
    String name = api.dataset(tape(3));
    Revision revision = datasets.revision(name, null);
    datasets.loans(revision).forEach(Progress.NONE, loan -> {});
    assertThat(decoded.datasets()).contains(revision.datasetId());

    assertThat(api.delete("/datasets/" + name).status()).isEqualTo(204);

    assertThat(decoded.datasets()).doesNotContain(revision.datasetId());
  }
}
