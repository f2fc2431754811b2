package io.rollcast.apps.demo;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.AsService;
import io.rollcast.TestService;
import io.rollcast.data.datasets.Datasets;
import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.NetLoss;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a core system exports a book, an import with no mapping gives the same history. */
@ExtendWith(AsService.class)
class CoreDialectsTest {
  private static final List<CoreDialect> DIALECTS = List.of(CoreDialect.values());

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void everyDialectGivesTheHistoryOfTheTidyTape(long seed) throws IOException {
    SimulatedFiles files = SimulatedFiles.writeCore(folder, DIALECTS, 5_000, seed);
    List<LoanHistory> tidy = imported(files.loanFiles().get(0));
    assertThat(describe(tidy, true))
        .hasSize((int) files.loanMonths())
        .anyMatch(line -> line.contains("PREPAID"))
        .anyMatch(line -> line.contains("DEFAULT"));

    for (int i = 1; i < DIALECTS.size(); i++) {
      boolean losses = DIALECTS.get(i).closed != CoreDialect.Closed.DROPPED;
      List<String> seen = describe(imported(files.loanFiles().get(i)), losses);
      List<String> right = describe(tidy, losses);
      for (int line = 0; line < Math.min(seen.size(), right.size()); line++) {
        assertThat(seen.get(line)).as(DIALECTS.get(i).key()).isEqualTo(right.get(line));
      }
      assertThat(seen.size()).as(DIALECTS.get(i).key()).isEqualTo(right.size());
    }
  }

  @Test
  void theCommandWritesADialectBesideTheTidyTape() {
    String out = folder.toString();
    assertThat(SimulateCommand.run(List.of(out, "--dialect=wide"))).isEqualTo(2);
    assertThat(
            SimulateCommand.run(
                List.of(out, "--layout=core", "--dialect=due-date", "--loan-months=100")))
        .isZero();
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "simulated-economy.csv", "simulated-tidy.csv", "simulated-due-date.zip");
  }

  private static List<LoanHistory> imported(Path file) {
    Api api = TestService.api();
    String name = Api.fresh("core");
    api.result(api.upload("/datasets/" + name + "/imports?wait=60", Api.Part.file(file)));
    List<LoanHistory> loans = new ArrayList<>();
    Datasets datasets = TestService.bean(Datasets.class);
    datasets.loans(datasets.revision(name, null)).forEach(Progress.NONE, loans::add);
    loans.sort(Comparator.comparing(LoanHistory::loanId));
    return loans;
  }

  /** A line for each month up to a loan's exit, and for any later one with money in it. */
  private static List<String> describe(List<LoanHistory> loans, boolean losses) {
    List<String> lines = new ArrayList<>();
    for (LoanHistory loan : loans) {
      boolean closed = false;
      for (int i = 0; i < loan.size(); i++) {
        Ending ending = loan.ending(i);
        double balance = DerivedHistory.orElse(loan.number(Field.BALANCE, i), 0);
        double loss = losses ? DerivedHistory.orElse(NetLoss.of(loan, i), 0) : 0;
        if (!closed || balance != 0 || loss != 0) {
          lines.add(
              List.of(
                      loan.loanId(),
                      Months.format(loan.month(i)),
                      ending == null ? loan.monthsBehind(i) : ending.exit().name(),
                      balance,
                      loss,
                      ending == null ? terms(loan, i) : "")
                  .toString());
        }
        closed |= ending != null;
      }
    }
    return lines;
  }

  private static List<String> terms(LoanHistory loan, int index) {
    List<String> terms = new ArrayList<>(List.of("" + loan.number(Field.INTEREST_RATE, index)));
    for (Field field : Field.STANDING) {
      terms.add(loan.traits(index).number(field) + " " + loan.traits(index).text(field));
    }
    return terms;
  }
}
