package io.rollcast.data.datasets.formats.names;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.rollcast.data.datasets.formats.FileReading;
import io.rollcast.data.datasets.formats.Loaded;
import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.ReadsFiles;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.platform.files.OpenQuestions;
import io.rollcast.platform.files.Question;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns are known by their words. */
class HeaderGuessTest extends ReadsFiles {
  /** A field, then names for it. */
  private static final String NAMES =
      """
      loanId, Ln Nbr, NOTENBR, Loan Acct No, Note #, Loan.ID, ACCTNBR, Mortgage Loan Number, Loan_Key
      loanId, Account Nbr, assetNumber, Loan Num., Contract No, LN_ID
      month, As Of Dt, PROCDT, Monthly.Rpt.Prd, ACT_PERIOD, Month End Dt, EOM Date, Rpt Dt, Data As Of
      month, Period End Date, Extract Date, reportingPeriodEndingDate, Snapshot Dt, Month Ended, Date of Report
      month, Reporting Period End, ME Date
      balance, Curr Prin Bal, CURBAL, CURPRINBAL, Prin Bal Amt, Outstanding Prin, LAST_UPB, Cur. Bal.
      balance, Current Loan Balance, Note Bal, O/S Balance, Bal Outstanding, EOM Balance, out_prncp
      balance, Principal Bal ($), Current Face, Net Book Balance, Remaining Principal, End of Month Balance
      balance, End of Period Balance, EOP Balance, Present Balance, Amt Outstanding, Curr Bal (USD)
      originalBalance, Orig Amt, ORGAMT, Orig Loan Amt, Original Note Amount, loan_amnt, ORIG_AMT
      originalBalance, Amount Financed, Orig Prin, Balance at Origination
      interestRate, Int Rt, Curr Int Rate, LAST_RT, int_rate, Cur Rate %, Int. Rate
      originalRate, ORIG_RT, Orig Int Rate, originalInterestRatePercentage
      daysPastDue, Days Delq, DAYSPD, Nbr Days Past Due, # Days Late, Delq Days, Past Due Days, Days PD
      daysPastDue, No. of Days Delinquent, DLQ_DAYS, Days Pst Due, Curr Days Delq, DPD Count
      monthsDelinquent, Delq.Status, DLQ_STATUS, Mos Delq, Pmts Past Due, Nbr Pmts Delq, Cycles Delinquent
      nextDueDate, Next Pmt Due Dt, NXTDUEDT, Nxt Due, Due Date, Next Payment Date, Date Next Due, next_pymnt_d
      nextDueDate, Pmt Due Date, Next Pay Due Date, Next Sched Pmt Date
      paidThroughDate, Paid Thru Dt, PDTHRUDT, Paid To Date, LPI Date, LPI_DTE, Int Paid To Date
      payoffDate, Payoff Dt, Date Paid Off, PIF Date, Paid Out Date, Pd Off Dt
      chargeOffDate, Chg Off Dt, C/O Date, Write-Off Date, CHGOFFDT, Date Charged Off
      chargeOff, Chg Off Amt, chargedoffPrincipalAmount, C/O Amt, Net Charge-Offs
      payment, P&I Payment, Prin & Int Pmt, Monthly Payment
      nextResetMonth, Next Rate Chg Dt, Next Repricing Date, Next Adj Date
      resetEveryMonths, Rate Chg Freq, Reset Period
      rateCeiling, Max Rate, Lifetime Ceiling
      drawEndMonth, End of Draw, Draw Period Expiration
      seniorBalance, Senior Lien Balance, First Mortgage Balance
      remainingMonths, Remaining Term, Mos to Maturity
      amortisedCost, Amortized Cost Basis, Recorded Investment
      cumulativeChargeOff, LTD Chg Off, Life to Date Charge-Off Amt, Cum C/O Amt, Total Charged Off
      yearToDateChargeOff, YTD Charge Off, Year to Date Charge-Offs, CHGOFF_AMT_YTD, FYTD Net Write-Offs, Y-T-D C/O
      yearToDateChargeOff, Charge Offs This Year, YTD NCO, Fiscal Year-To-Date Charged Off Amount, YTDCHGOFF
      cumulativeRecovery, LTD Recoveries, Recovered To Date, Total Recovery Amt, CUM_RECOV, Life-to-Date Recoveries
      yearToDateRecovery, YTD Recoveries, Recoveries Year to Date, Current Year Recovery Amt, RCVRY_YTD
      maturityMonth, Mat Dt, MATDT, Maturity.Date, loanMaturityDate, MATR_DT
      originationMonth, Orig Dt, ORIG_DTE, Date Opened, Open Dt, issue_d, Note Dt, Date Booked
      firstPaymentMonth, FRST_DTE, 1st Pmt Date, First Pmt Due Dt, originalFirstPaymentDate
      termMonths, ORIG_TRM, Term Mos, Orig Term (Mos), Loan Term Months
      creditScore, Cr Score, Orig FICO Score, obligorCreditScore, Beacon Score
      exit, Zero.Bal.Code, Zero_Bal_Code, ZB Code
      """;

  private static final String LOOK_ALIKES =
      """
      Escrow Balance, Prior Month Balance, Beginning Balance, Avg Daily Balance
      Late Charge Balance, Interest Balance, Available Balance, Past Due Amount, Principal Past Due
      Times Late, Times 30 Days Late, Max Days Delinquent, Last Payment Date, Last Pmt Amt
      Principal Paid, Principal Payment, Payoff Amount, Officer Number
      Next Payment Amount, Months Since Last Delinquency, Balance 12 Months Ago, delinq_2yrs, tot_cur_bal
      revol_bal, total_bal_il, acc_now_delinq, Current Tax Balance, Current Share Balance
      Unapplied Current Balance, Current Impound Balance, Scheduled Balance,  Prior YTD Charge Off, last_pymnt_d
      """;

  private static String guess(String name) {
    return ColumnNames.candidates(name).stream()
        .map(match -> match.target().key())
        .collect(Collectors.joining(" "));
  }

  private static Map<String, String> fields(Loaded loaded) {
    return loaded.file().columns().stream()
        .filter(column -> column.field() != null)
        .collect(
            Collectors.toMap(FileReading.ColumnReading::field, FileReading.ColumnReading::name));
  }

  @Test
  void abbreviatedAndRunTogetherNamesAreRead() {
    SoftAssertions softly = new SoftAssertions();
    for (String line : NAMES.lines().toList()) {
      List<String> names = List.of(line.split(", "));
      names.stream()
          .skip(1)
          .forEach(name -> softly.assertThat(guess(name)).as(name).contains(names.get(0)));
    }
    softly.assertAll();
  }

  @Test
  void lookAlikesNameNoField() {
    assertThat(Stream.of(LOOK_ALIKES.strip().split(", |\n")).filter(name -> !guess(name).isEmpty()))
        .isEmpty();
  }

  @Test
  void everyNameOfTheFirstReleaseKeepsItsField() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/column-names-0.1.0.txt")) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        List<String> names = List.of(line.split(" "));
        names.forEach(name -> assertThat(guess(name)).as(name).startsWith(names.get(0)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Curr Prin Bal, Ending Balance, balance, 1000",
    "Book Balance, Ledger Balance, balance, 1000",
    "Days Delq, Nbr Days Late, daysPastDue, 3",
    "Mat Dt, Maturity Date, maturityMonth, 2040-01-01"
  })
  void twoGoodCandidatesAreAQuestion(String one, String other, String field, String value) {
    String tape =
        "Ln Nbr,As Of Dt,Status,%s,%s\nA1,2024-01-31,Current,%s,%s\n"
            .formatted(one, other, value, value);
    OpenQuestions refusal = catchThrowableOfType(OpenQuestions.class, () -> read(tape));

    assertThat(refusal.code()).isEqualTo("ambiguous-column");
    assertThat(refusal.questions().get(0).choices()).containsExactly(one, other);
    assertThat(fields(read("{'columns': {'" + field + "': '" + other + "'}}", tape)))
        .containsEntry(field, other);
  }

  @Test
  void oneRefusalListsEverythingWithAMappingToStartFrom() {
    String tape =
        """
        Ln Nbr,As Of Dt,Loan Status,Curr Bal,Prin Bal,Int Rt
        A1,2024-01-31,Blue,1000,1000,0.06
        A2,2024-01-31,Red,1000,1000,0.05
        """;
    OpenQuestions refusal = catchThrowableOfType(OpenQuestions.class, () -> read(tape));

    assertThat(refusal.questions())
        .extracting(Question::setting)
        .containsExactly("columns.balance", "units.interestRate", "statusCodes");
    Mapping start = (Mapping) refusal.mapping();
    assertThat(start.statusCodes()).containsOnlyKeys("Blue", "Red");
    assertThat(start.columns()).containsEntry("balance", "Curr Bal");
  }

  @Test
  void fannieMaesScriptNamesAreReadInAnyOrder() {
    Loaded loaded =
        read(
            """
            Delq.Status,Zero.Bal.Code,LAST_UPB,Monthly.Rpt.Prd,LOAN_ID,Loan.Age,Months.To.Legal.Mat,LPI_DTE,ZB_DTE
            0,,90000,01/01/2010,100000000001,5,355,,
            2,,80000,01/01/2010,100000000002,5,355,,
            X,01,90000,02/01/2010,100000000001,6,354,,02/2010
            X,09,80000,02/01/2010,100000000002,6,354,11/01/2009,02/2010
            """);

    assertThat(loaded.months()).containsExactly("2010-01", "2010-01", "2010-02", "2010-02");
    assertThat(loaded.numbers(Field.MONTHS_DELINQUENT)).startsWith(0.0, 2.0);
    assertThat(loaded.exits()).containsExactly(null, null, Exit.PREPAID, Exit.DEFAULT);
    assertThat(fields(loaded)).containsEntry("balance", "LAST_UPB");
  }

  @Test
  void anAssetLevelFilingIsReadAmongItsLookAlikes() {
    Loaded loaded =
        read(
            """
            assetTypeNumber,assetNumber,reportingPeriodBeginningDate,reportingPeriodEndingDate,\
            originatorName,originationDate,originalLoanAmount,originalLoanTerm,loanMaturityDate,\
            originalInterestRatePercentage,originalInterestRateTypeCode,originalFirstPaymentDate,\
            gracePeriodNumber,paymentTypeCode,obligorCreditScoreType,obligorCreditScore,\
            coObligorIndicator,paymentToIncomePercentage,obligorGeographicLocation,\
            remainingTermToMaturityNumber,reportingPeriodModificationIndicator,\
            reportingPeriodBeginningLoanBalanceAmount,nextReportingPeriodPaymentAmountDue,\
            reportingPeriodInterestRatePercentage,nextInterestRatePercentage,scheduledPrincipalAmount,\
            otherPrincipalAdjustmentAmount,reportingPeriodActualEndBalanceAmount,totalActualAmountPaid,\
            actualPrincipalCollectedAmount,interestPaidThroughDate,zeroBalanceEffectiveDate,\
            zeroBalanceCode,currentDelinquencyStatus,chargedoffPrincipalAmount,recoveredAmount,\
            modificationTypeCode,repossessedIndicator
            Own,A1,01-01-2024,01-31-2024,Sim,03/2021,20000,72,04/2027,0.0599,1,04/2021,1,2,FICO,701,\
            false,0.08,TX,39,false,9300,330,0.0599,0.0599,300,0,9000,330,300,01-15-2024,,,5,0,0,,false
            Own,A2,01-01-2024,01-31-2024,Sim,03/2021,20000,48,04/2025,0.12,1,04/2021,1,2,FICO,None,\
            true,0.11,OH,15,false,5000,330,0.12,0.12,300,0,0,0,0,09-15-2023,01/2024,4,121,5000,0,,true
            """);

    assertThat(loaded.numbers(Field.BALANCE)).containsExactly(9000.0, 0.0);
    assertThat(loaded.numbers(Field.DAYS_PAST_DUE)).containsExactly(5.0, 121.0);
    assertThat(loaded.numbers(Field.INTEREST_RATE)).containsExactly(5.99, 12.0);
    assertThat(loaded.numbers(Field.CHARGE_OFF)).containsExactly(0.0, 5000.0);
    assertThat(loaded.exits()).containsExactly(null, Exit.DEFAULT);
  }

  @Test
  void aMarketplaceLendersBalanceIsTheLoansAndNotTheBorrowers() {
    Loaded loaded =
        read(
            "{'month': '2019-03'}",
            """
            id,member_id,loan_amnt,funded_amnt,term,int_rate,issue_d,loan_status,addr_state,dti,\
            delinq_2yrs,revol_bal,out_prncp,out_prncp_inv,last_pymnt_d,next_pymnt_d,tot_cur_bal,recoveries
            1001,71,9000,9000, 36 months,10.65%,Dec-2017,Current,AZ,27.6,0,13648,5100.5,5000,Mar-2019,Apr-2019,88000,0
            1002,72,2500,2500, 60 months,15.27%,Dec-2017,Charged Off,GA,11,0,1687,0,0,Apr-2018,,12000,117
            """);

    assertThat(loaded.numbers(Field.BALANCE)).containsExactly(5100.5, 0.0);
    assertThat(loaded.numbers(Field.ORIGINAL_BALANCE)).containsExactly(9000.0, 2500.0);
    assertThat(loaded.exits()).containsExactly(null, Exit.DEFAULT);
    assertThat(loaded.records.get(0).loanId()).isEqualTo("1001");
  }
}
