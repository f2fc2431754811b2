package io.rollcast.engine.disclosure;

import io.rollcast.engine.disclosure.RegulatoryForms.FormLine;
import io.rollcast.engine.disclosure.RegulatoryForms.RegulatoryForm;
import io.rollcast.engine.loan.LoanClass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Fills a book's accounts of the credit unions' form 5300. */
final class Form5300 {
  private static final long UNIT = 100;

  /** Where NCUA's bands of delinquency start, in calendar days (its letter 12-CU-12). */
  private static final int[] BANDS = {30, 60, 90, 180, 360, Integer.MAX_VALUE};

  private static final List<String> BAND_NAMES =
      List.of(
          "30 to 59 days",
          "60 to 89 days",
          "90 to 179 days",
          "180 to 359 days",
          "360 days or more");

  private static final Set<LoanClass> COMMERCIAL =
      Set.of(LoanClass.COMMERCIAL, LoanClass.OTHER_REAL_ESTATE);

  private final RegulatoryForms book;
  private final List<FormLine> lines = new ArrayList<>();

  Form5300(RegulatoryForms book) {
    this.book = book;
  }

  RegulatoryForm form() {
    add("AS0048", "Allowance for credit losses on loans", book.now().run().allowance());
    add("LI0003", "Allowance on off-balance-sheet exposures", book.now().run().liability());
    lines.add(
        book.sinceDecember(null, "IS0011", "Credit loss expense on loans", UNIT, book::provision));
    lines.add(
        book.sinceDecember(
            null,
            "IS0016",
            "Credit loss expense on off-balance-sheet exposures",
            UNIT,
            book::unfundedProvision));
    addLien(false, 17, 57);
    addLien(true, 19, 64);
    add(
        "DL0145",
        "Consumer loans on nonaccrual",
        book.now()
            .sum(
                loan -> loan.nonAccrual() && !COMMERCIAL.contains(loan.facts().loanClass()),
                StatedLoan::formCost));
    return new RegulatoryForm(
        "NCUA 5300",
        "NCUA's account descriptions for the cycle of 31 December 2025",
        "whole units",
        lines,
        book.notes());
  }

  /** Each lien's accounts are numbered in a row: two of losses, and seven of delinquency. */
  private void addLien(boolean junior, int lossAccount, int lateAccount) {
    String lien = junior ? "Junior liens: " : "First liens: ";
    Predicate<LoanStanding> its = loan -> loan.onHome() && loan.juniorLien() == junior;
    add("CH00" + lossAccount, lien + "charge-offs", book.gross(its));
    add("CH00" + (lossAccount + 1), lien + "recoveries", book.recovered(its));
    long[] late = new long[BAND_NAMES.size()];
    for (int band = 0; band < late.length; band++) {
      int from = BANDS[band];
      int below = BANDS[band + 1];
      late[band] = book.cost(its.and(loan -> loan.isLate(from, below)));
      add("DL00" + (lateAccount + band), lien + BAND_NAMES.get(band) + " past due", late[band]);
    }
    add(
        "DL00" + (lateAccount + 5),
        lien + "60 days or more past due",
        Arrays.copyOfRange(late, 1, late.length));
    lines.add(
        new FormLine(
            null,
            "DL00" + (lateAccount + 6),
            lien + "number 60 days or more past due",
            null,
            book.now()
                .sum(
                    loan -> its.test(loan.facts()) && loan.facts().daysLate() >= BANDS[1],
                    loan -> 1)));
  }

  private void add(String code, String caption, long... terms) {
    lines.add(FormLine.of(null, code, caption, UNIT, terms));
  }
}
