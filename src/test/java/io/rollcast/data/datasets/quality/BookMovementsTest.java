package io.rollcast.data.datasets.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.data.datasets.revision.ImportedTapes;
import io.rollcast.data.datasets.revision.Reconciliation;
import io.rollcast.engine.Months;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.HistorySegment;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.loan.TapeRules;
import io.rollcast.engine.loan.VanishedLoans;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The reconciliation's identity, on random books with every oddity that a tape can have. */
class BookMovementsTest {
  private static final int FIRST = Months.parse("month", "2024-03");
  private static final int TAPES = 10;

  @Test
  void whatOpensAndMovesIsWhatCloses() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      int step = random.nextBoolean() ? 1 : 3;
      List<Integer> months =
          IntStream.range(0, TAPES)
              .filter(i -> i == 0 || random.nextInt(8) > 0)
              .mapToObj(i -> FIRST + i * step)
              .toList();
      List<List<HistorySegment>> loans =
          Stream.generate(() -> HistorySegment.cut(loan(random, months), step)).limit(25).toList();
      VanishedLoans choice = VanishedLoans.values()[seed % VanishedLoans.values().length];
      Absences absences = new Absences();
      ExitInference inference =
          new ExitInference(
              step,
              List.of(ImportedTapes.of(months, List.of(), choice, random.nextBoolean(), false)),
              false);
      loans.forEach(loan -> absences.add(inference.expected().histories(step).apply("A", loan)));
      TapeRules rules = inference.decide(absences).rules();
      BookMovements movements = new BookMovements();
      loans.forEach(
          loan -> movements.add(new DerivedHistory(rules.histories(step).apply("A", loan))));

      Reconciliation whole =
          movements.reconcile(months.get(random.nextInt(months.size())), Months.LATEST, null);
      if (whole != null) {
        assertTies(seed, whole);
        for (Reconciliation month : Objects.requireNonNull(whole.months())) {
          assertTies(seed, month);
        }
      }
    }
  }

  private static List<LoanRecord> loan(Random random, List<Integer> months) {
    List<LoanRecord> records = new ArrayList<>();
    int made = FIRST - 60;
    int first = random.nextInt(months.size());
    for (int month : months.subList(first, first + 1 + random.nextInt(months.size() - first))) {
      made = random.nextInt(10) == 0 ? month : made;
      if (records.isEmpty() || random.nextInt(6) > 0) {
        double[] balances = {0, Double.NaN, random.nextInt(10_000_000) / 100.0, 50_000.01};
        LoanRecord record =
            new LoanRecord()
                .month(month)
                .number(Field.ORIGINATION_MONTH, made)
                .number(Field.MONTHS_DELINQUENT, random.nextInt(5))
                .number(Field.BALANCE, balances[random.nextInt(balances.length)])
                .number(Field.CHARGE_OFF, random.nextInt(8) == 0 ? random.nextInt(9000) : 0);
        if (random.nextInt(8) == 0) {
          record.ending(Ending.of(Exit.values()[random.nextInt(Exit.values().length)]));
        }
        records.add(record);
      }
    }
    return records;
  }

  private static void assertTies(int seed, Reconciliation moves) {
    long loans = -moves.closing().loans();
    double balance =
        moves.advanced() - moves.repaid() - moves.writtenDown() - moves.closing().balance();
    for (Reconciliation.LoansAndBalance in :
        List.of(moves.opening(), moves.newLoans(), moves.returned())) {
      loans += in.loans();
      balance += in.balance();
    }
    for (Reconciliation.LoansAndBalance out :
        List.of(moves.paidOff(), moves.chargedOff(), moves.otherExits(), moves.missing())) {
      loans -= out.loans();
      balance -= out.balance();
    }
    assertThat(loans).as("seed %d: %s", seed, moves).isZero();
    assertThat(balance).as("seed %d: %s", seed, moves).isCloseTo(0, within(0.001));
  }
}
