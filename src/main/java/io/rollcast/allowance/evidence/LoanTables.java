package io.rollcast.allowance.evidence;

import io.rollcast.allowance.Reserves;
import io.rollcast.allowance.disclosures.Exhibit;
import io.rollcast.allowance.disclosures.Exhibit.Total;
import io.rollcast.engine.disclosure.Cents;
import io.rollcast.engine.disclosure.StatedLoan;
import io.rollcast.engine.disclosure.Statement;
import io.rollcast.platform.Memory;
import io.rollcast.platform.executor.tables.Csv;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Every loan on the book, in cents that sum to the other tables' totals. */
final class LoanTables {
  /** A larger book is in the pack's CSV file alone. */
  private static final int MAX_SHEET_LOANS = 25_000;

  /** Its cells here, in the library, and as the XML that is rewritten. */
  private static final long BYTES_A_SHEET_LOAN = 6000;

  private LoanTables() {}

  static Optional<Exhibit> sheet(Statement statement) {
    if (statement.loans().size() > MAX_SHEET_LOANS) {
      return Optional.empty();
    }
    Memory.allow(BYTES_A_SHEET_LOAN * statement.loans().size());
    Exhibit.Builder table =
        Exhibit.of(
            "Loans",
            "Loan",
            "Pool",
            "Vintage",
            "Months past due",
            "Balance",
            "Amortized cost",
            "Modeled",
            "Q factors",
            "Allowance");
    for (StatedLoan loan : statement.loans()) {
      table.row(
          loan.facts().loanId(),
          loan.pool(),
          Objects.toString(loan.facts().vintage(), ""),
          monthsBehind(loan),
          Cents.money(loan.balance()),
          Cents.money(loan.cost()),
          Cents.money(loan.allowance() - loan.adjustment()),
          Cents.money(loan.adjustment()),
          Cents.money(loan.allowance()));
    }
    return Optional.of(
        table
            .mustEqual("Allowance", Total.ALLOWANCE)
            .mustEqual("Q factors", Total.ADJUSTMENT)
            .mustEqual("Amortized cost", Total.COST)
            .totalled("Balance", "Amortized cost", "Modeled", "Q factors", "Allowance"));
  }

  /** The run's own table with its amounts in cents, and what the disclosures sort each loan by. */
  static void writeCsv(Reserves reserves, Evidence evidence, Statement statement, Csv csv) {
    Iterator<StatedLoan> loans = statement.rows().iterator();
    AtomicBoolean headed = new AtomicBoolean();
    reserves.forEachLoan(
        evidence.run(),
        List.of(),
        row -> {
          StatedLoan loan = loans.next();
          Map<String, @Nullable Object> cells = row.columns();
          cells.put("pool", loan.pool());
          cells.put("balance", Cents.money(loan.balance()));
          cells.put("amortisedCost", Cents.money(loan.inTables() ? loan.cost() : 0));
          cells.put("modelled", Cents.money(loan.allowance() - loan.adjustment()));
          cells.put("adjustment", Cents.money(loan.adjustment()));
          cells.put("allowance", Cents.money(loan.allowance()));
          cells.put("vintage", loan.facts().vintage());
          cells.put("monthsBehind", monthsBehind(loan));
          cells.put("nonAccrual", loan.nonAccrual());
          cells.put("revolving", loan.facts().revolving());
          cells.put("juniorLien", loan.facts().juniorLien());
          cells.put("status", evidence.point().status());
          cells.put("simulated", evidence.point().simulated());
          cells.put("formClass", loan.facts().loanClass().key());
          cells.put(
              "daysLate",
              loan.facts().daysLate() < 0 ? null : Integer.valueOf(loan.facts().daysLate()));
          if (!headed.getAndSet(true)) {
            csv.row(List.copyOf(cells.keySet()));
          }
          csv.row(new ArrayList<>(cells.values()));
        });
  }

  private static @Nullable Integer monthsBehind(StatedLoan loan) {
    return loan.facts().monthsBehind() < 0 ? null : Integer.valueOf(loan.facts().monthsBehind());
  }
}
