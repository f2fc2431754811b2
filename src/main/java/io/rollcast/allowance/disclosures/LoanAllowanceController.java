package io.rollcast.allowance.disclosures;

import static io.rollcast.engine.loan.DerivedHistory.orElse;

import io.rollcast.allowance.Reserves;
import io.rollcast.allowance.RunLoan;
import io.rollcast.engine.Require;
import io.rollcast.platform.Memory;
import io.rollcast.platform.web.Cost;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** A run's table of loans a page at a time, for a reader who goes from a pool to one loan. */
@RestController
@Tag(name = "Reserves")
class LoanAllowanceController {
  /** The loans up to the end of a page are held, to be ranked. */
  private static final int DEEPEST = 20_000;

  private static final long BYTES_A_LOAN = 3000;

  /** One loan of a run. */
  record LoanAllowance(
      String loanId,
      String pool,
      @Nullable String state,
      double balance,
      double modelled,
      double adjustment,
      double allowance,
      @Nullable String excluded,
      @Nullable String assumed) {}

  private static final Comparator<LoanAllowance> LARGEST_FIRST =
      Comparator.comparingDouble(LoanAllowance::allowance)
          .reversed()
          .thenComparing(LoanAllowance::loanId);

  private final Reserves reserves;

  LoanAllowanceController(Reserves reserves) {
    this.reserves = reserves;
  }

  @GetMapping("/reserves/{id}/loan-allowances")
  @Cost(Cost.Kind.PASS)
  @Operation(
      summary = "List a run's loans, the largest allowance first",
      description = "Pages reach the first 20,000. GET /reserves/{id}/loans has them all.")
  Paged<LoanAllowance> listLoanAllowances(
      @PathVariable @Parameter(example = Reserves.EXAMPLE) UUID id,
      @RequestParam(required = false) @Nullable String pool,
      @RequestParam(required = false) @Nullable String search,
      @RequestParam(required = false) @Nullable String loanId,
      Paging paging) {
    Require.text("pool", pool, 200);
    Require.text("search", search, 200);
    Require.text("loanId", loanId, 200);
    long depth = (paging.page() + 1L) * paging.size();
    Require.between("The last loan of the page", (double) depth, 0, DEEPEST);
    Memory.allow(BYTES_A_LOAN * depth);
    String sought = search == null ? "" : search.toLowerCase(Locale.ROOT);
    PriorityQueue<LoanAllowance> largest = new PriorityQueue<>(LARGEST_FIRST.reversed());
    AtomicLong total = new AtomicLong();
    reserves.forEachLoan(
        reserves.get(id),
        List.of(),
        row -> {
          LoanAllowance loan = read(row);
          if ((pool == null || pool.equals(loan.pool))
              && (loanId == null || loanId.equals(loan.loanId))
              && loan.loanId.toLowerCase(Locale.ROOT).contains(sought)) {
            total.incrementAndGet();
            largest.add(loan);
            if (largest.size() > depth) {
              largest.remove();
            }
          }
        });
    return new Paged<>(
        paging.of(largest.stream().sorted(LARGEST_FIRST).toList()).items(),
        paging.page(),
        paging.size(),
        total.get());
  }

  private static LoanAllowance read(RunLoan loan) {
    return new LoanAllowance(
        loan.loanId(),
        loan.pool(),
        loan.state(),
        orElse(loan.balance(), 0),
        orElse(loan.modelled(), 0),
        orElse(loan.adjustment(), 0),
        orElse(loan.allowance(), 0),
        loan.excluded(),
        loan.warnings());
  }
}
