package io.rollcast.data.datasets.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.data.datasets.formats.names.ColumnNames;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.warning.Kind;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The names and words of published layouts, which fill a field only where nothing hinders. */
class LayoutColumnsTest extends ReadsFiles {
  private static final String HEAD = "Loan Number,As Of Date,DPD,Balance,";
  private static final String ROW = ",2024-12-31,0,900,";

  /** A field, then names for it. */
  private static final String NAMES =
      """
      loanId, Disclosure Sequence Number, LenderLoanIdentifier, New Underlying Exposure Identifier, AR3 Loan Identifier
      month, Pool Cut-off Date, Data Cut-Off Date, As of Date (CCYYMM), Tape Cut-off date, Portfolio Reporting Date
      balance, Current Investor Loan UPB, UPBAmount, Current Loan Amount, Cut-off Date Principal Balance
      balance, Current Balance (AR67), Current Principal Balance (GBP), Actual Loan Balance Amount
      interestRate, Interest Rate (APR), NoteRatePercent, CurrentInterestRatePercent, Interest Rate (% p.a.), APR
      paidThroughDate, LastPaidInstallmentDueDate, Due Date of Last Paid Installment (DDLPI), Interest Paid Through Date
      nextDueDate, NextPaymentDueDate, Next Payment Due Date (MM/DD/YYYY)
      daysPastDue, Number Of Days In Arrears, PaymentDelinquentDaysCount, Current Days Delinquent Count
      monthsDelinquent, Number Months in Arrears, DelinquentPaymentCount, Number of Payments in Arrears
      creditScore, CreditScoreValue, LoanLevelCreditScoreValue, Bureau Score Value, Most Recent FICO
      originalBalance, NoteAmount, BaseLoanAmount, Mortgage Loan Amount, Original Principal Balance
      originationMonth, Date of Loan, NoteDate, Loan Closing Date, Loan Origination Date
      maturityMonth, Date of Loan Maturity, LoanMaturityDate, Stated Maturity Date
      termMonths, LoanMaturityPeriodCount, Original Term to Maturity
      remainingMonths, LoanRemainingMaturityTermMonthsCount, Remaining Months to Legal Maturity
      amortisationMonths, LoanAmortizationPeriodCount
      originalLtv, LTVRatioPercent, Original Loan-To-Value, Original Loan to Value Ratio (LTV)
      currentLtv, Estimated Loan-To-Value (ELTV), Current Loan to Value
      cltv, CombinedLTVRatioPercent
      dti, TotalDebtExpenseRatioPercent, DTI Ratio (Back-End) at Origination
      mortgageInsurance, MICoveragePercent, Mortgage Insurance Percent
      units, FinancedUnitCount
      borrowers, BorrowerCount
      occupancy, PropertyUsageType, Origination Occupancy Status
      purpose, LoanPurposeType
      firstTimeBuyer, BorrowerFirstTimeHomebuyerIndicator, First Time Home Buyer Indicator
      margin, Current Interest Rate Margin, MarginRatePercent
      payoffDate, Redemption Date
      """;

  private static String guess(String name) {
    return ColumnNames.candidates(name).stream()
        .map(match -> match.target().key())
        .collect(Collectors.joining(" "));
  }

  @Test
  void formalNamesAreReadAndTheirLookAlikesAreNot() {
    SoftAssertions softly = new SoftAssertions();
    for (String line : NAMES.lines().toList()) {
      List<String> names = List.of(line.split(", "));
      names.stream()
          .skip(1)
          .forEach(name -> softly.assertThat(guess(name)).as(name).contains(names.get(0)));
    }
    Stream.of(
            "Pool Identifier",
            "Pool Balance",
            "Investor Number",
            "Investor Rate",
            "Balance (PRIOR)",
            "Rate (Default)",
            "Balance (2023)",
            "Lien Count",
            "Current Term",
            "Issuance Investor Loan UPB",
            "Arrears 1 Month Ago",
            "Current Net Interest Rate",
            "Borrower Number",
            "Credit Score Type",
            "Pool Maturity Date")
        .forEach(name -> softly.assertThat(guess(name)).as(name).isEmpty());
    softly.assertAll();
  }

  @Test
  void aTentativeColumnNeverStopsAnImportAndStaysAnAttribute() {
    Loaded loaded =
        read(
            HEAD
                + "Interest Rate (APR),CreditScoreValue,Current Investor Loan"
                + " UPB,LenderLoanIdentifier\n"
                + ("71" + ROW + "0.06,700,450,X1\n")
                + ("72" + ROW + "0.05,710,450,X2\n")
                + ("73" + ROW + "0.05,thin file,450,X3\n"));

    assertThat(loaded.ids()).containsExactly("71", "72", "73");
    assertThat(loaded.numbers(Field.BALANCE)).containsOnly(900.0);
    assertThat(loaded.numbers(Field.INTEREST_RATE)).containsOnly(Double.NaN);
    assertThat(loaded.said(Kind.COLUMNS_GUESSED))
        .contains("'Interest Rate (APR)' may be interestRate");
    assertThat(loaded.numbers(Field.CREDIT_SCORE)).containsExactly(700.0, 710.0, Double.NaN);
    assertThat(loaded.said(Kind.VALUES_OUT_OF_RANGE)).contains("'thin file'");
    assertThat(loaded.described().get(0)).contains("CreditScoreValue=700");
  }

  @ParameterizedTest
  @CsvSource({"'', '', 95, 70", "999, 0, 95, 70", "'', 60, 95, 60", "90, 60, 90, 60"})
  void aFullColumnStandsInForAMostlyEmptyOne(String first, String second, double one, double two) {
    Loaded loaded =
        read(
            HEAD
                + "LTV,Origination LTV\n71"
                + ROW
                + "95,"
                + first
                + "\n72"
                + ROW
                + "70,"
                + second
                + "\n");

    assertThat(loaded.numbers(Field.ORIGINAL_LTV)).containsExactly(one, two);
  }

  @Test
  void aBlankIdMonthOrStatusGivesWayAndMakesNoTie() {
    Loaded loaded =
        read(
            """
            Loan Number,Account,As Of Date,Period,DPD,Next Due Date,Curr Bal,Prin Bal
            ,71,,2024-12,,2024-11-01,,900
            """);

    assertThat(loaded.described())
        .containsExactly(
            "71 2024-12 monthsDelinquent=2 daysPastDue=60 balance=900 {Next Due Date=2024-11-01}");
  }

  @ParameterizedTest
  @CsvSource({
    "PURPOSE, Refinance - No Cash Out, no-cash-out",
    "PURPOSE, Limited Cash-Out Refi, no-cash-out",
    "PURPOSE, Refi (Rate/Term), no-cash-out",
    "PURPOSE, Cash-out refinance: debt consolidation, cash-out",
    "PURPOSE, Refinance - Other, refinance",
    "PURPOSE, Home Purchase, purchase",
    "PURPOSE, Purchase or Refinance, purchase or refinance",
    "PURPOSE, Not Available,",
    "OCCUPANCY, Primary Home, primary",
    "OCCUPANCY, Non-Owner Occ., investor",
    "OCCUPANCY, Owner Occupied - 2nd Home, second",
    "PROPERTY_TYPE, Single Family Detached, single-family",
    "PROPERTY_TYPE, HighRiseCondominium, condo",
    "PROPERTY_TYPE, Mobile Home Park, mobile home park",
    "CHANNEL, TPO Not Specified, third-party"
  })
  void aCategoryIsReadByTheWordsThatDecideIt(Field field, String text, String level) {
    assertThat(Codes.level(field, text)).isEqualTo(level);
  }

  @Test
  void wordsAmongFiguresMeanNoneOrUnknown() {
    Loaded loaded =
        read(
            HEAD
                + "Mortgage Insurance Percent,Number of Units,LTV\n"
                + ("71" + ROW + "No MI,One,80\n")
                + ("72" + ROW + "Not Available,2 Units,Not Available\n")
                + ("73" + ROW + "25,1,95\n"));

    assertThat(loaded.numbers(Field.MORTGAGE_INSURANCE)).containsExactly(0.0, Double.NaN, 25.0);
    assertThat(loaded.numbers(Field.UNITS)).containsExactly(1.0, 2.0, 1.0);
    assertThat(loaded.numbers(Field.ORIGINAL_LTV)).containsExactly(80.0, Double.NaN, 95.0);
  }

  @ParameterizedTest
  @CsvSource({
    "Months in Arrears, 0.96, MONTHS_DELINQUENT, 0",
    "Number Months in Arrears, 1.075, MONTHS_DELINQUENT, 1",
    "Months Past Due, '2,5', MONTHS_DELINQUENT, 2",
    "Months in Arrears, 2.9999999, MONTHS_DELINQUENT, 3",
    "Months in Arrears, -0.4, MONTHS_DELINQUENT, 0",
    "Number Months in Arrears, 2.15E+00, MONTHS_DELINQUENT, 2",
    "Days Past Due, 59.75, DAYS_PAST_DUE, 59",
    "Days Past Due, '1,200', DAYS_PAST_DUE, 1200"
  })
  void onlyWholeMonthsOrDaysAreLate(String name, String value, Field field, double late) {
    assertThat(
            read("Loan Number,As Of Date," + name + "\n71,2024-12-31,\"" + value + "\"\n")
                .numbers(field))
        .containsExactly(late);
  }

  @Test
  void ginnieMaesRemovalReasonIsTheExit() {
    Loaded loaded =
        read(
            HEAD
                + "Months Pre-Paid,Current Month Liquidation Flag,Removal Reason\n"
                + ("71" + ROW + "2,N,\n")
                + ("72" + ROW + "0,Y,1\n")
                + ("73" + ROW + "0,Y,3\n")
                + ("74" + ROW + "0,Y,5\n"));

    assertThat(loaded.exits()).containsExactly(null, Exit.PREPAID, Exit.DEFAULT, Exit.REMOVED);
    assertThat(loaded.said(Kind.EXIT_COLUMN_UNUSED)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Liquidated, N, Y, true",
    "Removal Code, '', 7, true",
    "Date Terminated, 00/00/0000, 2024-12-20, true",
    "Outcome, Open, Paid Off, true",
    "Months Prepaid, 0, 2, false",
    "Closed End Flag, N, Y, false",
    "Draw Termination Date, '', 2030-01-01, false",
    "Date Closed, 2019-01-15, 2020-03-20, false"
  })
  void aColumnThatMarksExitsIsNamed(String name, String stays, String leaves, boolean named) {
    Loaded loaded = read(HEAD + name + "\n71" + ROW + stays + "\n72" + ROW + leaves + "\n");

    assertThat(loaded.said(Kind.EXIT_COLUMN_UNUSED).contains(name)).isEqualTo(named);
  }
}
