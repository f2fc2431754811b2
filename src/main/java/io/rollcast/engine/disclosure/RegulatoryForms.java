package io.rollcast.engine.disclosure;

import io.rollcast.engine.Words;
import io.rollcast.engine.loan.LoanClass;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A book's part of the banks' Call Report and of the credit unions' form 5300. Loans on homes for
 * one to four families fill their own lines. Any others are in the totals alone, and are listed by
 * class: one class may belong on several lines. Not public API.
 *
 * @param inYear the write-offs and recoveries of the calendar year to date
 * @param lastDecember the run that the year opened with; null if there is none
 * @param unplaced the ledger's further losses in the year, which are in the totals alone
 */
public record RegulatoryForms(
    Statement now,
    List<PoolLoss> inYear,
    @Nullable StatedRun lastDecember,
    UnplacedLosses unplaced) {
  /** On the tapes' losses alone. */
  public RegulatoryForms(Statement now, List<PoolLoss> inYear, @Nullable StatedRun lastDecember) {
    this(now, inYear, lastDecember, UnplacedLosses.NONE);
  }

  /** A regulator's form. */
  public record RegulatoryForm(
      String name, String edition, String unit, List<FormLine> lines, List<String> notes) {}

  /** One figure of a form. */
  public record FormLine(
      @Nullable String item,
      String code,
      String caption,
      @Nullable BigDecimal amount,
      @Nullable Long filed) {
    /**
     * A line that is the sum of other lines is filed as the sum of their rounded figures.
     *
     * @param unit in cents, as are the terms
     */
    static FormLine of(
        @Nullable String item, String code, String caption, long unit, long... terms) {
      return new FormLine(
          item,
          code,
          caption,
          Cents.money(Arrays.stream(terms).sum()),
          Arrays.stream(terms).map(term -> rounded(term, unit)).sum());
    }
  }

  /** The loans of a class that is not on a home, for the lines that the filer must choose. */
  public record OtherClassLine(
      String loanClass,
      long loans,
      BigDecimal amortisedCost,
      BigDecimal allowance,
      BigDecimal writeOffs,
      BigDecimal recoveries,
      BigDecimal days30To89,
      BigDecimal days90OrMore,
      BigDecimal nonAccrual) {}

  public RegulatoryForm callReport() {
    return new CallReport(this).form();
  }

  public RegulatoryForm form5300() {
    return new Form5300(this).form();
  }

  public List<OtherClassLine> otherClasses() {
    List<OtherClassLine> lines = new ArrayList<>();
    for (LoanClass each : LoanClass.values()) {
      Predicate<LoanStanding> its = loan -> loan.loanClass() == each;
      long loans = now.sum(loan -> its.test(loan.facts()), loan -> 1);
      if (!each.onHome() && (loans > 0 || inYear.stream().map(PoolLoss::loan).anyMatch(its))) {
        long[] late = pastDue(its);
        lines.add(
            new OtherClassLine(
                each.key(),
                loans,
                Cents.money(cost(its)),
                Cents.money(allowance(its)),
                Cents.money(gross(its)),
                Cents.money(recovered(its)),
                Cents.money(late[0]),
                Cents.money(late[1]),
                Cents.money(late[2])));
      }
    }
    return lines;
  }

  long cost(Predicate<LoanStanding> which) {
    return now.sum(loan -> which.test(loan.facts()), StatedLoan::formCost);
  }

  long allowance(Predicate<LoanStanding> which) {
    return now.sum(loan -> which.test(loan.facts()), StatedLoan::allowance);
  }

  long gross(Predicate<LoanStanding> which) {
    return PoolLoss.gross(inYear, loss -> which.test(loss.loan()));
  }

  long recovered(Predicate<LoanStanding> which) {
    return PoolLoss.recovered(inYear, loss -> which.test(loss.loan()));
  }

  /** The cost that accrues at 30 to 89 days late, that accrues at 90 or more, and that does not. */
  long[] pastDue(Predicate<LoanStanding> which) {
    return Stream.<Predicate<StatedLoan>>of(
            loan -> !loan.nonAccrual() && loan.facts().isLate(30, 90),
            loan -> !loan.nonAccrual() && loan.facts().ninetyDaysLate(),
            StatedLoan::nonAccrual)
        .mapToLong(
            column -> now.sum(column.and(loan -> which.test(loan.facts())), StatedLoan::formCost))
        .toArray();
  }

  long totalGross() {
    return gross(loan -> true) + unplaced.gross();
  }

  long totalRecovered() {
    return recovered(loan -> true) + unplaced.recovered();
  }

  long purchased() {
    return now.run().purchased(now.run().lastDecember());
  }

  long[] provision(StatedRun opening) {
    return new long[] {
      now.run().allowance(), -opening.allowance(), totalGross(), -totalRecovered(), -purchased()
    };
  }

  long[] unfundedProvision(StatedRun opening) {
    return new long[] {now.run().liability(), -opening.liability()};
  }

  FormLine sinceDecember(
      @Nullable String item,
      String code,
      String caption,
      long unit,
      Function<StatedRun, long[]> terms) {
    return lastDecember == null
        ? new FormLine(item, code, caption, null, null)
        : FormLine.of(item, code, caption, unit, terms.apply(lastDecember));
  }

  /** What either form lacks, and then its own notes. */
  List<String> notes(String... own) {
    List<String> notes = new ArrayList<>();
    if (!otherClasses().isEmpty()) {
      notes.add(
          "Loans that are not on homes for one to four families are in the totals alone. Enter them"
              + " on their own lines, from the table of other classes.");
    }
    if (now.rows().size() > now.loans().size()) {
      notes.add(
          "What the tie-out leaves off is on no line. Add any loans that you hold for sale or"
              + " excluded, and report foreclosed property among other assets.");
    }
    if (!unplaced.equals(UnplacedLosses.NONE)) {
      notes.add(
          "Provisions and totals follow the ledger, whose charge-offs exceed the tapes' by "
              + Words.dollars(unplaced.gross() / 100.0)
              + " and whose recoveries by "
              + Words.dollars(unplaced.recovered() / 100.0)
              + ". Enter those on the lines of their loans.");
    }
    notes.addAll(List.of(own));
    return notes;
  }

  static long rounded(long cents, long unit) {
    return Long.signum(cents) * ((Math.abs(cents) + unit / 2) / unit);
  }
}
