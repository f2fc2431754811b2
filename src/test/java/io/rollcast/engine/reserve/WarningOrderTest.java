package io.rollcast.engine.reserve;

import static io.rollcast.engine.reserve.InventedBooks.NOW;
import static io.rollcast.engine.reserve.InventedBooks.SOUND;
import static io.rollcast.engine.reserve.InventedBooks.book;
import static io.rollcast.engine.reserve.InventedBooks.loan;
import static io.rollcast.engine.reserve.InventedBooks.run;
import static io.rollcast.engine.reserve.InventedBooks.spec;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.book.LoanFilter;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.reserve.method.CollateralDependent;
import io.rollcast.engine.reserve.method.RemainingLife;
import io.rollcast.engine.reserve.pool.Pool;
import io.rollcast.engine.warning.Touched;
import io.rollcast.platform.warnings.Book;
import io.rollcast.platform.warnings.RankedWarning;
import io.rollcast.platform.warnings.Ranker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A reserve's ranked warnings depend on neither the order nor the names of its pools and loans. */
class WarningOrderTest {
  private static final List<String> AWKWARD =
      List.of(
          "A', 'B",
          "A",
          "B",
          "Read all",
          "12 loans: {pools}",
          "x': 3 loans owing 1.00",
          "Loans whose names are alike for longer than a quotation runs on, north",
          "Loans whose names are alike for longer than a quotation runs on, south");

  /** Balances are whole, so that their sums are exact in any order. */
  private static List<LoanRecord> loans(Random random) {
    List<LoanRecord> loans = new ArrayList<>();
    for (int n = 0; n < 40; n++) {
      loans.add(
          loan("L" + n)
              .number(Field.CREDIT_SCORE, 600 + 50 * (n % 4))
              .number(Field.BALANCE, 1000 * (1 + random.nextInt(300)))
              .number(Field.MONTHS_DELINQUENT, random.nextInt(8) == 0 ? 3 : 0)
              .number(Field.LIEN, random.nextInt(6) == 0 ? 2 : 1)
              .number(Field.COLLATERAL_VALUE, 400_000)
              .number(Field.MATURITY_MONTH, random.nextInt(10) == 0 ? NOW - 1 : NOW + 24));
    }
    return loans;
  }

  private static List<Pool> pools(List<String> names) {
    List<Pool> pools = new ArrayList<>();
    for (int p = 0; p < 4; p++) {
      pools.add(
          Pool.named(names.get(p))
              .where(LoanFilter.ALL.between("creditScore", 590.0 + 50 * p, 610.0 + 50 * p)));
    }
    pools.set(0, pools.get(0).measuredBy(RemainingLife.at(0.2)));
    pools.set(1, pools.get(1).measuredBy(new CollateralDependent(0)));
    return pools;
  }

  private static List<RankedWarning> ranked(List<Pool> pools, List<LoanRecord> loans) {
    ReserveResult result =
        run(spec(SOUND).withPools(pools), book(loans.toArray(LoanRecord[]::new)));
    return Ranker.of(
        Stream.of(ReserveResult.Topic.values())
            .flatMap(topic -> result.raised(topic).stream())
            .toList(),
        Book.of(result.total().loans(), result.total().balance(), "2023-12")
            .withPools(
                result.pools().stream()
                    .collect(
                        Collectors.toMap(
                            PoolReserve::name, pool -> new Touched(pool.loans(), pool.balance()))))
            .withMeasured(result.touched(), result.excluded()));
  }

  private static List<List<Object>> standing(List<RankedWarning> ranked) {
    return ranked.stream()
        .map(each -> Arrays.<Object>asList(each.code(), each.level(), each.loans(), each.balance()))
        .toList();
  }

  @Test
  void poolsAndLoansCanBeShuffledAndRenamed() {
    Random random = new Random(11);
    for (int trial = 0; trial < 25; trial++) {
      List<LoanRecord> loans = loans(random);
      List<RankedWarning> plain = ranked(pools(List.of("P", "Q", "R", "S")), loans);

      List<String> names = new ArrayList<>(AWKWARD);
      Collections.shuffle(names, random);
      List<Pool> pools = pools(names);
      Collections.shuffle(pools, random);
      Collections.shuffle(loans, random);
      for (int n = 0; n < loans.size(); n++) {
        loans.get(n).loanId(n + " " + names.get(n % names.size()));
      }

      assertThat(standing(ranked(pools, loans))).isEqualTo(standing(plain));
      assertThat(plain)
          .filteredOn(each -> List.of("loss-rate-high", "no-cost-to-sell").contains(each.code()))
          .extracting(RankedWarning::loans)
          .containsExactly(10L, 10L);
    }
  }
}
