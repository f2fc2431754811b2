package io.rollcast.data.datasets.formats.names;

import io.rollcast.engine.loan.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Which fields a column's words can name. */
public final class HeaderGrammar {

  /**
   * A field, a rank, the words that its name must have, and after the slash those that it may have.
   * Any name may also have "loan" or "note". No other word is allowed, so an escrow balance or a
   * prior balance is not the balance.
   */
  private static final String RULES =
      """
      loanId 1 loan|note|asset|facility|obligation|contract|agreement number|id / account sequence unique servicer primary number id
      loanId 3 account number|id / unique primary number id
      loanSuffix 1 suffix|sequence / account number id code suffix
      month 1 asof|monthend / date month period report data balance year
      month 1 report|process|snapshot|cutoff|tape|extract|activity|performance date|month|period / date month period ending year data file
      month 1 period ending / date month report
      month 3 run|effective|load|system|record|accounting|balance|trial|calendar|statement|posting|business|data|file|position|observation|cycle date|month|period / balance date month period ending year
      month 3 year month / date
      year 1 year / report calendar asof period activity
      state 1 loan|payment|performance|note status / current code description
      state 3 status / account current code description
      state 3 delinquency|delinquent|arrears|dpd|days bucket|status / arrears delinquency delinquent days description current
      state 3 bucket / current
      exit 1 exit|payoff|close reason|code|type / code reason
      exit 1 zero balance code|reason / code
      daysPastDue 1 days delinquent|delinquency|arrears / number count current total payment dpd
      daysPastDue 1 dpd / number count current days total
      monthsDelinquent 1 months|cycles delinquent|delinquency|arrears / number count current
      monthsDelinquent 1 payments arrears / number count current
      monthsDelinquent 3 payments delinquent|delinquency / number count current
      monthsDelinquent 3 delinquency / status code current
      monthsDelinquent 3 delinquent status|code / status code current
      nextDueDate 1 next due|payment / date due payment principal contract scheduled
      nextDueDate 3 due date / payment current contract oldest unpaid principal
      paidThroughDate 1 paidthrough / date payment principal
      paidThroughDate 3 paidthrough interest / date
      payoffDate 1 payoff|prepaid / date actual month
      chargeOffDate 1 chargeoff / date month last first
      prepaidFlag 1 payoff|prepaid / flag
      defaultFlag 1 chargeoff / flag
      cumulativeChargeOff 1 chargeoff cumulative|total|balance / amount principal balance gross total cumulative
      cumulativeChargeOff 3 chargeoff net cumulative|total|balance / amount principal balance total cumulative
      chargeOff 1 chargeoff / amount principal current month mtd period gross
      chargeOff 3 chargeoff net / amount principal current month mtd period
      yearToDateChargeOff 1 chargeoff ytd / amount principal balance gross total cumulative current fiscal calendar
      yearToDateChargeOff 3 chargeoff net ytd / amount principal balance total cumulative current fiscal calendar
      yearToDateChargeOff 4 ytd co|nco|wo|writedown / amount principal gross net total current fiscal calendar
      recovery 1 recovery / amount principal current month mtd period
      cumulativeRecovery 1 recovery cumulative|total / amount principal balance gross total cumulative chargeoff
      cumulativeRecovery 3 recovery balance / amount principal chargeoff
      yearToDateRecovery 1 recovery ytd / amount principal balance gross total cumulative current fiscal calendar chargeoff
      loss 3 loss / net realised amount credit
      balance 1 balance|upb current|outstanding|unpaid|ending|principal|remaining|monthend|closing|actual|owed / current outstanding unpaid ending principal remaining monthend closing actual owed amount total gross period report upb balance
      balance 1 principal current|outstanding|unpaid|ending|remaining|owed|monthend / current outstanding unpaid ending remaining owed monthend amount
      balance 3 balance|upb / book ledger net gross total amount account current principal outstanding ending last updated
      balance 3 outstanding|owed / amount current total principal
      balance 3 current face / amount
      balance 4 principal / amount
      deferredBalance 1 deferred balance|principal|upb / balance principal amount current
      originalBalance 1 original|origination amount|balance|principal|upb / amount balance principal upb face
      originalBalance 2 loan amount /
      originalBalance 3 loan|note|face|financed|funding amount / face financed funding
      interestRate 1 current|report rate|coupon / interest rate percent annual gross period
      interestRate 3 rate|coupon / interest rate percent annual contract gross
      originalRate 1 original|origination rate|coupon / interest rate percent annual
      originationMonth 1 origination|original date|month / origination date
      originationMonth 3 note|open|funding|closing|contract|issue|loan date / account original open
      firstPaymentMonth 1 first payment|due / date month payment due original scheduled
      maturityMonth 1 maturity date|month / current legal final contract scheduled
      maturityMonth 3 maturity / date original current
      termMonths 1 original term / months month years
      termMonths 3 term / months month years contract
      loanAge 3 age loan / months
      creditScore 1 fico / score credit original origination borrower primary
      creditScore 1 credit|bureau score / credit bureau original origination borrower primary
      creditScore 3 fico|score / score credit bureau current updated last borrower original origination
      coBorrowerCreditScore 1 coborrower fico|score / credit score original origination
      originalLtv 1 ltv original|origination / ratio percent ltv
      originalLtv 3 ltv / ratio percent
      currentLtv 1 ltv current|updated / ratio percent ltv
      cltv 3 cltv / original origination ratio percent cltv
      dti 3 dti / original origination ratio percent back ending total borrower dti
      dti 3 debt ratio / total
      mortgageInsurance 3 mi percent|coverage / percent coverage
      units 3 units number|count / property
      borrowers 3 borrowers / number count
      modified 3 modified / flag report period
      forbearance 3 forbearance / flag
      reo 3 reo / flag
      interestOnly 3 io / flag
      prepaymentPenalty 3 prepayment penalty / flag
      propertyState 1 property|collateral|subject state / property code address
      propertyState 3 geographic location / borrower
      propertyState 4 address|borrower state / address code
      zip 1 property|collateral|subject zip|postal / property code address
      msa 3 msa / code property
      purpose 3 purpose / code description
      occupancy 3 occupancy / code type status description property
      propertyType 3 property type / code description
      channel 3 channel / origination original code
      amortisedCost 1 amortised cost / basis amount current balance
      amortisedCost 3 carrying value|amount|balance / current
      amortisedCost 3 record investment / amount
      amortisedCost 4 book value / current
      accruedInterest 1 accrued interest / receivable amount balance current unpaid total
      accruedInterest 3 interest receivable / amount balance
      nonAccrual 1 nonaccrual / flag status code
      nonAccrual 3 accrued status|code / status code description
      remainingMonths 1 remaining term|months|payments / term months years maturity number legal
      remainingMonths 3 months maturity /
      payment 1 pi / payment amount month current scheduled contract regular constant
      payment 3 payment amount|month|scheduled|regular|contract / amount month current scheduled contract regular
      amortisationMonths 1 amortisation term|months|period|years / term months years period original
      amortisationMonths 3 amortisation / original
      termMonths 14 term day|days|weeks|year|payments / original contract number
      termMonths 14 payments number / original total scheduled contract
      remainingMonths 14 remaining|left|maturity days|weeks|years|payments|months|term / term days weeks maturity remaining number
      termUnit 11 term units|uom|basis|period|frequency|type|code|flag / original code type description
      payment 14 piti / payment amount month current scheduled total
      payment 14 total payment month|scheduled|regular / amount current
      paymentsPerYear 11 payments year / period number
      paymentsPerYear 11 payment|payments|repayment|pi|billing frequency|interval / code description type principal scheduled months days
      paymentsPerYear 13 months|days between payments /
      paymentsPerYear 13 payment|repayment|billing cycle|period|schedule / code description type months days
      paymentsPerYear 14 frequency / code description
      escrow 11 escrow|impound payment|month|portion|constant / payment amount month current scheduled total
      escrow 13 escrow|impound / amount current
      repayment 11 repayment|amortisation type|method|code|description|plan|structure|schedule / principal type code description
      interestOnlyUntil 1 io ending|until|through|expiry / date month period
      interestOnlyMonths 1 io term|months|period|years / term months years period original
      rateIndex 1 index name|type|code|description / rate arm interest
      rateIndex 3 index / rate arm interest
      indexValue 1 index value / current rate arm percent
      indexValue 3 index / current rate arm percent interest
      margin 1 margin / rate arm gross percent interest index
      nextResetMonth 1 next reset|change|adjustment / date month rate interest arm
      nextResetMonth 3 reset date / rate interest arm
      nextResetMonth 3 rate change|adjustment date / interest
      resetEveryMonths 1 reset|adjustment frequency|period|months|interval / rate interest arm months frequency
      resetEveryMonths 1 rate change frequency|period|months|interval / interest arm months frequency
      resetEveryMonths 3 change frequency / months arm
      periodicCap 1 periodic|period cap / rate interest arm percent adjustment change
      periodicCap 3 reset|adjustment|change|annual cap / rate interest arm percent period
      rateCeiling 1 ceiling / rate interest arm percent life cumulative
      rateCeiling 1 high rate / interest arm percent life cumulative
      rateCeiling 3 life|cumulative cap / rate interest arm percent
      rateFloor 1 floor / rate interest arm percent life cumulative
      rateFloor 1 minimum rate / interest arm percent life cumulative
      creditLimit 1 credit|line limit / credit line amount current
      creditLimit 3 line amount / credit
      drawEndMonth 1 draw ending|until|through|expiry / date month period
      cancellable 1 cancellable / flag unconditionally
      lien 1 lien / position priority number code type status
      seniorBalance 1 senior|first|prior lien balance|amount / current principal
      seniorBalance 1 senior balance|upb / current principal amount
      seniorBalance 3 first loan balance / current
      collateralValue 1 current|updated|last collateral|property|appraised value / appraised property collateral amount
      collateralValue 3 collateral|property|appraised value / appraised property collateral amount
      collateralValue 3 current|updated appraised|valuation / amount
      collateralValue 4 appraised|valuation amount / collateral property
      valuationMonth 1 current|updated|last valuation|appraised date|month / collateral property value
      valuationMonth 3 valuation|appraised date|month / collateral property value
      valuationMonth 3 collateral|property value date|month /
      guaranteedShare 1 guaranteed share|percent|portion / government
      """;

  /** The rank of a balance that has a word we do not know, such as a lender's own prefix. */
  public static final int FARTHEST = 4;

  record Rule(ColumnNames.Match match, List<Set<String>> needed, Set<String> optional) {
    /** A quick test, which most rules fail. */
    boolean mayFit(List<String> words) {
      return !Collections.disjoint(needed.get(0), words);
    }

    boolean fits(List<String> words, Set<String> alsoOptional) {
      List<String> left = new ArrayList<>(words);
      for (Set<String> choices : needed) {
        Optional<String> found = left.stream().filter(choices::contains).findFirst();
        if (found.isEmpty()) {
          return false;
        }
        left.remove(found.get());
      }
      left.removeAll(alsoOptional);
      return optional.containsAll(left);
    }
  }

  static final List<Rule> ALL = RULES.lines().map(HeaderGrammar::rule).toList();

  private HeaderGrammar() {}

  static Rule rule(String line) {
    List<String> parts = List.of(line.split(" ", -1));
    int slash = parts.indexOf("/");
    Set<String> optional = new HashSet<>(parts.subList(slash + 1, parts.size()));
    optional.addAll(List.of("loan", "note"));
    return new Rule(
        new ColumnNames.Match(
            Objects.requireNonNull(Target.of(parts.get(0))), Integer.parseInt(parts.get(1)), true),
        parts.subList(2, slash).stream().map(choices -> Set.of(choices.split("\\|", -1))).toList(),
        optional);
  }

  /** What the words can name, the closest first. The column's values choose among them. */
  static List<ColumnNames.Match> matches(List<String> words) {
    List<String> known = words.stream().filter(HeaderWords::isKnown).toList();
    if (known.isEmpty()) {
      return List.of();
    } else if (known.size() == words.size()) {
      return fitting(words);
    }
    Target balance = Target.of(Field.BALANCE);
    boolean oneStrangeWord =
        known.size() + 1 == words.size()
            && words.stream().noneMatch(word -> Character.isDigit(word.charAt(0)));
    // Most balances are of something else, so the rest of the name must be exact.
    if (oneStrangeWord && fitting(known).contains(new ColumnNames.Match(balance, 1, true))) {
      return List.of(new ColumnNames.Match(balance, FARTHEST, true));
    }
    return List.of();
  }

  private static List<ColumnNames.Match> fitting(List<String> words) {
    return ALL.stream()
        .filter(rule -> rule.mayFit(words) && rule.fits(words, Set.of()))
        .map(Rule::match)
        .sorted(Comparator.comparingInt(ColumnNames.Match::rank))
        .toList();
  }
}
