package io.rollcast.engine.disclosure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A book's part of the banks' Call Report and of the credit unions' form 5300. Every loan is taken
 * to be secured by a home for one to four families. Not public API.
 *
 * @param inYear the write-offs and recoveries of the calendar year to date
 * @param lastDecember the run that the year opened with; null if there is none
 */
public record RegulatoryForms(
    Statement now, List<PoolLoss> inYear, @Nullable StatedRun lastDecember) {
  private static final long THOUSAND = 100_000;
  private static final long UNIT = 100;

  /** Where NCUA's bands of delinquency start, in months behind. */
  private static final int[] BANDS = {1, 2, 3, 6, 12, Integer.MAX_VALUE};

  private static final List<String> BAND_NAMES =
      List.of(
          "30 to 59 days",
          "60 to 89 days",
          "90 to 179 days",
          "180 to 359 days",
          "360 days or more");

  /** A regulator's form. */
  public record RegulatoryForm(String name, String edition, String unit, List<FormLine> lines) {}

  /** One figure of a form. */
  public record FormLine(
      @Nullable String item,
      String code,
      String caption,
      @Nullable BigDecimal amount,
      @Nullable Long filed) {}

  private record LoanClass(
      String item,
      String name,
      String chargeOffCode,
      String recoveryCode,
      Predicate<PoolLoss> holds) {}

  private static final List<LoanClass> CLASSES =
      List.of(
          new LoanClass(
              "1.c.(1)",
              "revolving lines",
              "RIAD5411",
              "RIAD5412",
              loss -> loss.loan().revolving()),
          new LoanClass(
              "1.c.(2)(a)",
              "closed-end first liens",
              "RIADC234",
              "RIADC217",
              loss -> !loss.loan().revolving() && !loss.loan().juniorLien()),
          new LoanClass(
              "1.c.(2)(b)",
              "closed-end junior liens",
              "RIADC235",
              "RIADC218",
              loss -> !loss.loan().revolving() && loss.loan().juniorLien()));

  public RegulatoryForm callReport() {
    long gross = PoolLoss.gross(inYear, loss -> true);
    long recovered = PoolLoss.recovered(inYear, loss -> true);
    long closing = now.run().allowance();
    List<FormLine> lines = new ArrayList<>();
    addPartOne(
        "A",
        "Charge-offs",
        LoanClass::chargeOffCode,
        "RIAD4635",
        which -> PoolLoss.gross(inYear, which),
        lines);
    addPartOne(
        "B",
        "Recoveries",
        LoanClass::recoveryCode,
        "RIAD4605",
        which -> PoolLoss.recovered(inYear, which),
        lines);
    lines.add(
        sinceDecember(
            "RI-B II 1 A",
            "RIADB522",
            "Allowance at the end of last year",
            THOUSAND,
            run -> new long[] {run.allowance()}));
    lines.add(line("RI-B II 2 A", "RIAD4605", "Recoveries", THOUSAND, recovered));
    lines.add(line("RI-B II 3 A", "RIADC079", "Less: charge-offs", THOUSAND, gross));
    lines.add(
        sinceDecember(
            "RI-B II 5 A", "RIAD4230", "Provision for credit losses", THOUSAND, this::provision));
    lines.add(
        line("RI-B II 7 A", "RIAD3123", "Allowance at the end of the period", THOUSAND, closing));
    lines.add(
        sinceDecember(
            "RI-B II M.7",
            "RIADMG93",
            "Provision for off-balance-sheet exposures",
            THOUSAND,
            this::unfundedProvision));
    lines.add(
        line(
            "RI-C 1.c A",
            "RCONJJ06",
            "Residential real estate loans: amortized cost",
            THOUSAND,
            now.sum(loan -> true, StatedLoan::cost)));
    lines.add(
        line(
            "RI-C 1.c B",
            "RCONJJ14",
            "Residential real estate loans: allowance",
            THOUSAND,
            closing));
    return new RegulatoryForm(
        "Call Report",
        "FFIEC 031 for 31 December 2025, in a public transcription of its items and MDRM codes."
            + " RI-C's codes are given for domestic offices (RCON)",
        "thousands",
        lines);
  }

  public RegulatoryForm form5300() {
    List<FormLine> lines = new ArrayList<>();
    lines.add(
        line(null, "AS0048", "Allowance for credit losses on loans", UNIT, now.run().allowance()));
    lines.add(
        line(
            null,
            "LI0003",
            "Allowance on off-balance-sheet exposures",
            UNIT,
            now.run().liability()));
    lines.add(sinceDecember(null, "IS0011", "Credit loss expense on loans", UNIT, this::provision));
    lines.add(
        sinceDecember(
            null,
            "IS0016",
            "Credit loss expense on off-balance-sheet exposures",
            UNIT,
            this::unfundedProvision));
    addLien(false, 17, 57, lines);
    addLien(true, 19, 64, lines);
    lines.add(
        line(
            null,
            "DL0145",
            "Consumer loans on nonaccrual",
            UNIT,
            now.sum(StatedLoan::nonAccrual, StatedLoan::cost)));
    return new RegulatoryForm(
        "NCUA 5300",
        "NCUA's account descriptions for the cycle of 31 December 2025",
        "whole units",
        lines);
  }

  private void addPartOne(
      String column,
      String what,
      Function<LoanClass, String> code,
      String totalCode,
      ToLongFunction<Predicate<PoolLoss>> amount,
      List<FormLine> lines) {
    long[] cents = CLASSES.stream().mapToLong(each -> amount.applyAsLong(each.holds())).toArray();
    long total = Arrays.stream(cents).sum();
    long[] filed =
        Cents.whole(
            Arrays.stream(cents).mapToDouble(each -> (double) each / THOUSAND).toArray(),
            rounded(total, THOUSAND));
    for (int i = 0; i < cents.length; i++) {
      LoanClass each = CLASSES.get(i);
      lines.add(
          new FormLine(
              "RI-B I " + each.item() + " " + column,
              code.apply(each),
              what + ": " + each.name(),
              Cents.money(cents[i]),
              filed[i]));
    }
    lines.add(line("RI-B I 9 " + column, totalCode, what + ": total", THOUSAND, total));
  }

  /** Each lien's accounts are numbered in a row: two of losses, and seven of delinquency. */
  private void addLien(boolean junior, int lossAccount, int lateAccount, List<FormLine> lines) {
    String lien = junior ? "Junior liens: " : "First liens: ";
    Predicate<PoolLoss> its = loss -> loss.loan().juniorLien() == junior;
    lines.add(
        line(null, "CH00" + lossAccount, lien + "charge-offs", UNIT, PoolLoss.gross(inYear, its)));
    lines.add(
        line(
            null,
            "CH00" + (lossAccount + 1),
            lien + "recoveries",
            UNIT,
            PoolLoss.recovered(inYear, its)));
    long[] late = new long[BAND_NAMES.size()];
    for (int band = 0; band < late.length; band++) {
      late[band] = now.sum(behind(junior, BANDS[band], BANDS[band + 1]), StatedLoan::cost);
      lines.add(
          line(
              null,
              "DL00" + (lateAccount + band),
              lien + BAND_NAMES.get(band) + " past due",
              UNIT,
              late[band]));
    }
    lines.add(
        line(
            null,
            "DL00" + (lateAccount + 5),
            lien + "60 days or more past due",
            UNIT,
            Arrays.copyOfRange(late, 1, late.length)));
    lines.add(
        new FormLine(
            null,
            "DL00" + (lateAccount + 6),
            lien + "number 60 days or more past due",
            null,
            now.sum(behind(junior, BANDS[1], Integer.MAX_VALUE), loan -> 1)));
  }

  private static Predicate<StatedLoan> behind(boolean junior, int from, int below) {
    return loan ->
        loan.facts().juniorLien() == junior
            && loan.facts().monthsBehind() >= from
            && loan.facts().monthsBehind() < below;
  }

  private long[] provision(StatedRun opening) {
    return new long[] {
      now.run().allowance(),
      -opening.allowance(),
      PoolLoss.gross(inYear, loss -> true),
      -PoolLoss.recovered(inYear, loss -> true)
    };
  }

  private long[] unfundedProvision(StatedRun opening) {
    return new long[] {now.run().liability(), -opening.liability()};
  }

  private FormLine sinceDecember(
      @Nullable String item,
      String code,
      String caption,
      long unit,
      Function<StatedRun, long[]> terms) {
    return lastDecember == null
        ? new FormLine(item, code, caption, null, null)
        : line(item, code, caption, unit, terms.apply(lastDecember));
  }

  /** A line that is the sum of other lines is filed as the sum of their rounded figures. */
  private static FormLine line(
      @Nullable String item, String code, String caption, long unit, long... terms) {
    return new FormLine(
        item,
        code,
        caption,
        Cents.money(Arrays.stream(terms).sum()),
        Arrays.stream(terms).map(term -> rounded(term, unit)).sum());
  }

  private static long rounded(long cents, long unit) {
    return Long.signum(cents) * ((Math.abs(cents) + unit / 2) / unit);
  }
}
