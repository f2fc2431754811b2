package io.rollcast.engine.disclosure;

import io.rollcast.engine.disclosure.RegulatoryForms.FormLine;
import io.rollcast.engine.disclosure.RegulatoryForms.RegulatoryForm;
import io.rollcast.engine.loan.LoanClass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/** Fills a book's lines of the banks' Call Report. */
final class CallReport {
  private static final long THOUSAND = 100_000;

  /**
   * A part of item 1.c, which has the same number in each schedule.
   *
   * @param pastDue RC-N's columns A to C
   */
  private record Home(
      LoanClass loanClass,
      String item,
      String name,
      String chargeOffs,
      String recoveries,
      String balance,
      List<String> pastDue) {
    boolean holds(LoanStanding loan) {
      return loan.loanClass() == loanClass;
    }
  }

  private static final List<Home> HOMES =
      List.of(
          new Home(
              LoanClass.HOME_EQUITY_LINE,
              "1.c.(1)",
              "revolving lines",
              "RIAD5411",
              "RIAD5412",
              "RCON1797",
              List.of("RCON5398", "RCON5399", "RCON5400")),
          new Home(
              LoanClass.FIRST_LIEN,
              "1.c.(2)(a)",
              "closed-end first liens",
              "RIADC234",
              "RIADC217",
              "RCON5367",
              List.of("RCONC236", "RCONC237", "RCONC229")),
          new Home(
              LoanClass.JUNIOR_LIEN,
              "1.c.(2)(b)",
              "closed-end junior liens",
              "RIADC235",
              "RIADC218",
              "RCON5368",
              List.of("RCONC238", "RCONC239", "RCONC230")));

  private static final List<String> PAST_DUE =
      List.of(
          "30 to 89 days past due and accruing",
          "90 days or more past due and accruing",
          "Nonaccrual");

  private final RegulatoryForms book;
  private final List<FormLine> lines = new ArrayList<>();

  CallReport(RegulatoryForms book) {
    this.book = book;
  }

  RegulatoryForm form() {
    addLosses("A", "Charge-offs", Home::chargeOffs, "RIAD4635", book::gross, book.totalGross());
    addLosses(
        "B", "Recoveries", Home::recoveries, "RIAD4605", book::recovered, book.totalRecovered());
    addRollForward();
    add(
        "RI-C 1.c A",
        "RCONJJ06",
        "Residential real estate loans: amortized cost",
        book.cost(LoanStanding::onHome));
    add(
        "RI-C 1.c B",
        "RCONJJ14",
        "Residential real estate loans: allowance",
        book.allowance(LoanStanding::onHome));
    // A run on an earlier release's records keeps the form that was filed.
    if (!book.now().rows().stream().allMatch(loan -> loan.facts().earlierRules())) {
      addBalances();
    }
    addOccasional();
    return new RegulatoryForm(
        "Call Report",
        "FFIEC 031 for 31 December 2025, in a public transcription of its items and MDRM codes."
            + " RI-C's codes are given for domestic offices (RCON)",
        "thousands",
        lines,
        book.notes(
            "Only banks with assets of $1 billion or more file RI-C. On form 031, RI-C's codes are"
                + " RCFDJJ06 and RCFDJJ14, and RC-G's is RCFDB557.",
            "RC-N counts calendar days from the oldest unpaid due date. If you report a monthly"
                + " loan only once two payments are in arrears, column A may differ."));
  }

  private void addLosses(
      String column,
      String what,
      Function<Home, String> code,
      String totalCode,
      ToLongFunction<Predicate<LoanStanding>> amount,
      long total) {
    addParts("RI-B I", " " + column, what, code, amount, total);
    add("RI-B I 9 " + column, totalCode, what + ": total", total);
  }

  /** Filed so that they add up to the total, with what other classes have of it. */
  private void addParts(
      String schedule,
      String column,
      String what,
      Function<Home, String> code,
      ToLongFunction<Predicate<LoanStanding>> amount,
      long total) {
    long[] cents = new long[HOMES.size() + 1];
    cents[HOMES.size()] = total;
    for (int i = 0; i < HOMES.size(); i++) {
      cents[i] = amount.applyAsLong(HOMES.get(i)::holds);
      cents[HOMES.size()] -= cents[i];
    }
    long[] filed =
        Cents.whole(
            Arrays.stream(cents).mapToDouble(each -> (double) each / THOUSAND).toArray(),
            RegulatoryForms.rounded(total, THOUSAND));
    for (int i = 0; i < HOMES.size(); i++) {
      Home each = HOMES.get(i);
      lines.add(
          new FormLine(
              schedule + " " + each.item + column,
              code.apply(each),
              what + ": " + each.name,
              Cents.money(cents[i]),
              filed[i]));
    }
  }

  private void addRollForward() {
    lines.add(
        book.sinceDecember(
            "RI-B II 1 A",
            "RIADB522",
            "Allowance at the end of last year",
            THOUSAND,
            run -> new long[] {run.allowance()}));
    add("RI-B II 2 A", "RIAD4605", "Recoveries", book.totalRecovered());
    add("RI-B II 3 A", "RIADC079", "Less: charge-offs", book.totalGross(), -forSale());
    lines.add(
        book.sinceDecember(
            "RI-B II 5 A", "RIAD4230", "Provision for credit losses", THOUSAND, book::provision));
    add(
        "RI-B II 7 A",
        "RIAD3123",
        "Allowance at the end of the period",
        book.now().run().allowance());
    lines.add(
        book.sinceDecember(
            "RI-B II M.7",
            "RIADMG93",
            "Provision for off-balance-sheet exposures",
            THOUSAND,
            book::unfundedProvision));
  }

  private void addBalances() {
    addParts(
        "RC-C I",
        "",
        "Loans held for investment",
        Home::balance,
        book::cost,
        book.cost(LoanStanding::onHome));
    add(
        "RC-G 3",
        "RCONB557",
        "Allowance on off-balance-sheet exposures",
        book.now().run().liability());
    for (Home each : HOMES) {
      long[] late = book.pastDue(each::holds);
      for (int column = 0; column < late.length; column++) {
        add(
            "RC-N " + each.item + " " + "ABC".charAt(column),
            each.pastDue.get(column),
            PAST_DUE.get(column) + ": " + each.name,
            late[column]);
      }
    }
  }

  /** Last, so that no other line moves in the years that have them. */
  private void addOccasional() {
    if (forSale() != 0) {
      add("RI-B II 4 A", "RIAD5523", "Less: write-downs on transfers to held for sale", forSale());
    }
    if (book.purchased() != 0) {
      add("RI-B II 6 A", "RIADC233", "Adjustments: allowance on purchased loans", book.purchased());
    }
  }

  private long forSale() {
    return PoolLoss.gross(book.inYear(), PoolLoss::forSale);
  }

  private void add(String item, String code, String caption, long... terms) {
    lines.add(FormLine.of(item, code, caption, THOUSAND, terms));
  }
}
