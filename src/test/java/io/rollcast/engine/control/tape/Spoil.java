package io.rollcast.engine.control.tape;

import static io.rollcast.engine.control.tape.Export.AS_OF;
import static io.rollcast.engine.control.tape.Export.BALANCE;
import static io.rollcast.engine.control.tape.Export.CHARGED_OFF;
import static io.rollcast.engine.control.tape.Export.DTI;
import static io.rollcast.engine.control.tape.Export.DUE;
import static io.rollcast.engine.control.tape.Export.FIRST_DUE;
import static io.rollcast.engine.control.tape.Export.ID;
import static io.rollcast.engine.control.tape.Export.LENT;
import static io.rollcast.engine.control.tape.Export.LTV;
import static io.rollcast.engine.control.tape.Export.MADE;
import static io.rollcast.engine.control.tape.Export.MATURITY;
import static io.rollcast.engine.control.tape.Export.PAYMENT;
import static io.rollcast.engine.control.tape.Export.RATE;
import static io.rollcast.engine.control.tape.Export.SCORE;

import io.rollcast.engine.control.tape.Export.Row;
import io.rollcast.engine.loan.Loans;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** A way in which an export goes wrong and is still well formed. */
record Spoil(String name, Consumer<Export> apply) {

  static final List<Spoil> FIRST =
      List.of(
          all("due dates are those last paid", DUE, row -> row.date(DUE).minusMonths(1)),
          all("due dates are those next billed", DUE, row -> row.date(DUE).plusMonths(1)),
          some(
              "a branch's last payments are not posted",
              lot(0.06),
              DUE,
              row -> row.date(DUE).minusMonths(1)),
          some(
              "arrears stop at 60 days",
              row -> row.behind() > 2,
              DUE,
              row -> row.nextMonth().minusMonths(2)),
          some("loans in collections are re-aged", row -> row.behind() >= 3, DUE, Row::nextMonth),
          some(
              "a grace period hides a month's arrears",
              row -> row.behind() == 1,
              DUE,
              Row::nextMonth),
          some("late loans have no due date", row -> row.behind() >= 2, DUE, row -> ""),
          some(
              "a few due dates have the wrong year",
              lot(0.01),
              DUE,
              row -> row.date(DUE).minusYears(1)),
          some(
              "late loans' due dates fall back two months",
              row -> row.behind() > 0,
              DUE,
              row -> row.date(DUE).minusMonths(2)),
          new Spoil("due dates are a row out", tape -> rotate(tape, DUE)),
          new Spoil(
              "the tape is dated a month on",
              tape ->
                  tape.rows()
                      .forEach(row -> row.put(AS_OF, row.nextMonth().plusMonths(1).minusDays(1)))),
          drop("loans with the workout desk are left out", row -> row.behind() >= 2),
          drop("low scores are filtered out", row -> row.number(SCORE) < 660),
          drop("large loans are on another report", row -> row.number(BALANCE) > 400_000),
          new Spoil("a fifth of the loans come twice, renumbered", tape -> again(tape, lot(0.2))),
          new Spoil(
              "late loans have a shadow account", tape -> again(tape, row -> row.behind() >= 2)),
          new Spoil("balances are sorted by themselves", tape -> sort(tape, BALANCE)),
          all("balances are the amounts lent", BALANCE, row -> row.number(LENT)),
          some(
              "one balance lacks its decimal point",
              lot(0.002),
              BALANCE,
              row -> 100 * row.number(BALANCE)),
          some(
              "late loans are net of a reserve",
              row -> row.behind() >= 2,
              BALANCE,
              row -> 0.5 * row.number(BALANCE)),
          all("scores are another bureau's", SCORE, row -> row.number(SCORE) - 30),
          some("some scores are the lowest", lot(0.08), SCORE, row -> 300),
          new Spoil("scores are sorted by themselves", tape -> sort(tape, SCORE)),
          all(
              "the LTV is today's",
              LTV,
              row -> row.number(LTV) * row.number(BALANCE) / row.number(LENT) * 0.85),
          some("the LTV stops at 80", row -> row.number(LTV) > 80, LTV, row -> 80),
          all("the DTI is of housing alone", DTI, row -> 0.6 * row.number(DTI)),
          all("the rate is the default rate", RATE, row -> row.number(RATE) + 4),
          all(
              "the payment is the amount past due",
              PAYMENT,
              row -> row.behind() * row.number(PAYMENT)),
          all("the maturity is the next review", MATURITY, row -> row.nextMonth().plusYears(1)),
          new Spoil(
              "loans date from a change of system",
              tape ->
                  tape.open()
                      .forEach(
                          row -> {
                            row.put(MADE, row.nextMonth().minusMonths(5));
                            row.put(FIRST_DUE, row.nextMonth().minusMonths(3));
                          })),
          some(
              "specific reserves are shown as charge-offs",
              row -> row.behind() >= 1,
              CHARGED_OFF,
              row -> 0.3 * row.number(BALANCE)),
          some(
              "a column marks loans pledged as held for sale",
              lot(0.3),
              "Held For Sale",
              row -> "Y"),
          all(
              "a new column gives insurance cover as a guarantee",
              "Guaranteed Share",
              row -> row.number(LTV) > 80 ? 0.9 : 0.0),
          all("a new column gives every lien as second", "Lien Position", row -> 2));

  /** Invented after the controls had been changed for what the first set showed. */
  static final List<Spoil> LATER =
      List.of(
          all("the tape is dated mid-month", AS_OF, row -> row.date(AS_OF).withDayOfMonth(15)),
          some(
              "late loans' due dates swap day and month",
              row -> row.behind() > 0,
              DUE,
              row -> row.date(DUE).withMonth(1).withDayOfMonth(row.date(DUE).getMonthValue())),
          some(
              "automatic payments bounced on paper",
              lot(0.025),
              DUE,
              row -> row.date(DUE).minusMonths(1)),
          some(
              "half of the late loans are deferred unflagged",
              lot(0.5).and(row -> row.behind() > 0),
              DUE,
              Row::nextMonth),
          some(
              "recent loans show their first due date",
              row -> row.date(MADE).isAfter(row.date(AS_OF).minusMonths(6)),
              DUE,
              row -> row.date(FIRST_DUE)),
          some(
              "late loans show the amount past due",
              row -> row.behind() > 0,
              BALANCE,
              row -> row.behind() * row.number(PAYMENT)),
          all(
              "balances include an escrow advance",
              BALANCE,
              row -> row.number(BALANCE) + 0.035 * row.number(LENT)),
          all("the amount lent is the balance", LENT, row -> row.number(BALANCE)),
          some(
              "the LTV of high-ratio loans is net of insurance",
              row -> row.number(LTV) > 90,
              LTV,
              row -> 0.7 * row.number(LTV)),
          some("a few LTVs are a filler", lot(0.012), LTV, row -> 200),
          some(
              "new loans have their LTV doubled",
              row -> row.date(MADE).isAfter(row.date(AS_OF).minusMonths(1)),
              LTV,
              row -> 2 * row.number(LTV)),
          some(
              "low scores are raised to the policy's floor",
              row -> row.number(SCORE) < 660,
              SCORE,
              row -> 660),
          all("the rate is net of servicing", RATE, row -> row.number(RATE) - 0.5),
          all("the payment is half, as if biweekly", PAYMENT, row -> row.number(PAYMENT) / 2),
          all(
              "the maturity is ten years early",
              MATURITY,
              row -> row.date(MATURITY).minusYears(10)),
          some(
              "a status marks some loans nonaccrual",
              lot(0.015),
              "Account Status",
              row -> "NONACCRUAL"),
          all("no loan is nonaccrual", "Account Status", row -> "OPEN"),
          some(
              "some loans take the product code of a car",
              lot(0.15),
              "Loan Type",
              row -> "Used Auto"),
          new Spoil(
              "charged-off loans show what was lent",
              tape ->
                  tape.rows().stream()
                      .filter(row -> row.number(BALANCE) == 0)
                      .forEach(row -> row.put(BALANCE, row.number(LENT)))),
          new Spoil(
              "the export stops short",
              tape ->
                  tape.rows().subList(tape.rows().size() * 9 / 10, tape.rows().size()).clear()));

  private static Predicate<Row> lot(double share) {
    return row -> Loans.lot(row.cells().get(ID), 1) < share;
  }

  private static Spoil all(String name, String column, Function<Row, Object> value) {
    return some(name, row -> true, column, value);
  }

  private static Spoil some(
      String name, Predicate<Row> which, String column, Function<Row, Object> value) {
    return new Spoil(
        name,
        tape ->
            tape.open().stream().filter(which).forEach(row -> row.put(column, value.apply(row))));
  }

  private static Spoil drop(String name, Predicate<Row> which) {
    return new Spoil(
        name, tape -> tape.rows().removeIf(row -> row.number(BALANCE) > 0 && which.test(row)));
  }

  private static void again(Export tape, Predicate<Row> which) {
    for (Row row : tape.copy().open().stream().filter(which).toList()) {
      row.put(ID, row.cells().get(ID) + "B");
      tape.rows().add(row);
    }
  }

  private static void rotate(Export tape, String column) {
    List<Row> from = new ArrayList<>(tape.copy().open());
    from.add(from.remove(0));
    take(tape, column, from);
  }

  private static void sort(Export tape, String column) {
    take(
        tape,
        column,
        tape.copy().open().stream()
            .sorted(Comparator.comparingDouble(row -> row.number(column)))
            .toList());
  }

  private static void take(Export tape, String column, List<Row> from) {
    List<Row> open = tape.open();
    for (int i = 0; i < open.size(); i++) {
      open.get(i).put(column, from.get(i).cells().get(column));
    }
  }
}
