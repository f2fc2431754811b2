package io.rollcast.apps.demo;

import io.rollcast.apps.demo.CoreBook.Row;
import io.rollcast.engine.Months;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The columns of each {@link CoreDialect}. */
final class CoreColumns {
  static final DateTimeFormatter US = DateTimeFormatter.ofPattern("MM/dd/uuuu", Locale.ROOT);

  /** {@code monthly}: whether a wide tape has one for each month. */
  record Column(String name, Function<Row, Object> value, boolean monthly) {}

  private final List<Column> all = new ArrayList<>();

  private CoreColumns() {}

  static List<Column> of(CoreDialect dialect) {
    CoreColumns columns = new CoreColumns();
    return switch (dialect) {
      case TIDY ->
          columns
              .add("loanId", Row::id)
              .add("month", row -> Months.format(row.month()))
              .add("monthsDelinquent", row -> row.isOpen() ? row.behind() : "")
              .add("balance", row -> money(row.balance()))
              .add("exit", row -> row.isOpen() ? "" : row.chargedOff() > 0 ? "default" : "prepaid")
              .add("chargeOff", row -> money(row.chargedOff()))
              .terms(
                  "originalBalance,interestRate,originationMonth,termMonths,creditScore,"
                      + "originalLtv,dti,propertyState",
                  LocalDate::toString);
      case DUE_DATE ->
          columns
              .add("Acct Nbr", Row::account)
              .add("Note Nbr", Row::note)
              .add("Curr Prin Bal", row -> String.format(Locale.US, "$%,.2f", row.balance()))
              .add("Escrow Bal", row -> money(row.terms().balance() / 200))
              .add("Next Pmt Due Dt", row -> US.format(row.nextDue()))
              .terms("Orig Amt,Int Rt,Orig Dt,Orig Term,Cr Score,Orig LTV,DTI,Prop St", US::format);
      case JULIAN ->
          columns
              .add("LNNBR", Row::id)
              .add("PROCDT", row -> julian(row.asOf()))
              .add("PRINBAL", row -> money(row.balance()))
              .add("PDTHRUDT", row -> julian(row.isOpen() ? row.nextDue().minusMonths(1) : null))
              .add("PAYOFFDT", row -> julian(row.paidOffOn()))
              .add("CHGOFFDT", row -> julian(row.chargedOffOn()))
              .add("CHGOFFAMT", row -> money(row.chargedOff()))
              .terms(
                  "ORIGAMT,INTRATE,ORIGDT,ORIGTRM,CRSCORE,ORIGLTV,DTIPCT,PROPST",
                  CoreColumns::julian);
      case CENTURY ->
          columns
              .add("NOTE_NO", Row::id)
              .add("EXTRACT_DT", row -> century(row.asOf()))
              .add("PRIN_OUTSTANDING", row -> isOverpaid(row) ? "12.50CR" : money(row.balance()))
              .add("DAYS_DELQ", CoreColumns::days)
              .add("LTD_CHG_OFF_AMT", row -> money(row.chargedOff()))
              .terms(
                  "FACE_AMT,CUR_RATE,OPEN_DT,TERM_MOS,BUREAU_SCORE,LTV_PCT,DEBT_RATIO,COLL_STATE",
                  CoreColumns::century);
      case WORDS ->
          columns
              .add("Loan #", Row::id)
              .add("Report Dt", row -> monthFirst(row.asOf()))
              .add("Payment Status", CoreColumns::words)
              .add("Unpaid Principal", row -> money(row.balance()))
              .add("Amount Written Off", row -> money(row.chargedOff()))
              .terms(
                  "Amount Financed,Rate (%),Date Funded,Term (months),FICO,LTV,DTI,Property State",
                  CoreColumns::monthFirst);
      case SHEETS ->
          columns
              .add("Member No", Row::account)
              .add("Loan Suffix", Row::note)
              .add("Ending Balance", row -> money(row.balance()))
              .add("Pmts Past Due", Row::behind)
              .terms("Loan Amount,Note Rate,Note Date,Term,Credit Score,LTV,DTI,State", US::format);
      case WIDE ->
          columns
              .add("Loan Number", Row::id)
              .monthly("Status", CoreColumns::words)
              .monthly("Balance", row -> money(row.balance()))
              .monthly("Charge-Off", row -> money(row.chargedOff()))
              .terms("Original Amount,Rate,Origination Date,Term,FICO,LTV,DTI,ST", US::format);
    };
  }

  private CoreColumns add(String name, Function<Row, Object> value) {
    all.add(new Column(name, value, false));
    return this;
  }

  private CoreColumns monthly(String name, Function<Row, Object> value) {
    all.add(new Column(name, value, true));
    return this;
  }

  /** Ends the list with the loan's terms, which every dialect has in one order. */
  private List<Column> terms(String header, Function<LocalDate, String> date) {
    List<String> names = List.of(header.split(",", -1));
    List<Function<SimulatedLoan.Terms, Object>> values =
        List.of(
            terms -> money(terms.balance()),
            SimulatedLoan.Terms::rate,
            terms -> date.apply(CoreBook.day(terms.originationMonth(), 20)),
            SimulatedLoan.Terms::termMonths,
            SimulatedLoan.Terms::creditScore,
            SimulatedLoan.Terms::ltv,
            SimulatedLoan.Terms::dti,
            terms -> SimulatedEconomy.STATES.get(terms.state()));
    for (int i = 0; i < names.size(); i++) {
      add(names.get(i), values.get(i).compose(Row::terms));
    }
    return all;
  }

  private static boolean isOverpaid(Row row) {
    return row.paidOffOn() != null && row.number() % 3 == 0;
  }

  /** In months of 30 days, the due date being the first day. */
  private static int days(Row row) {
    int due = Months.of(row.nextDue().getYear(), row.nextDue().getMonthValue());
    return row.isOpen() ? 30 * (row.month() + 1 - due) : 0;
  }

  private static String words(Row row) {
    if (!row.isOpen()) {
      return row.chargedOff() > 0 ? "Closed - Charged Off" : "Paid in Full";
    }
    int days = 30 * row.behind();
    return days == 0 ? "Current" : days + "-" + (days + 29) + " Days Past Due";
  }

  static BigDecimal money(double amount) {
    return BigDecimal.valueOf(Math.round(amount * 100), 2);
  }

  private static String julian(@Nullable LocalDate date) {
    return date == null ? "0000000" : Integer.toString(1000 * date.getYear() + date.getDayOfYear());
  }

  private static String century(LocalDate date) {
    return Integer.toString(
        10_000 * (date.getYear() - 1900) + 100 * date.getMonthValue() + date.getDayOfMonth());
  }

  private static String monthFirst(LocalDate date) {
    return Integer.toString(
        10_000 * date.getMonthValue() + 100 * date.getDayOfMonth() + date.getYear() % 100);
  }
}
