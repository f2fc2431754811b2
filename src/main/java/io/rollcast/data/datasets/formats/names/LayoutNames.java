package io.rollcast.data.datasets.formats.names;

import io.rollcast.engine.loan.Field;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the formal names of published layouts, which wrap a field's words in others that change
 * nothing: an item's code, an abbreviation in brackets, whose figure it is, and a word for the kind
 * of value, as in MISMO's CreditScoreValue. Every match is tentative.
 */
final class LayoutNames {
  /** As {@link HeaderGrammar}'s, for what layouts call by other words than core systems do. */
  private static final String RULES =
      """
      loanId 1 disclosure sequence number /
      loanId 1 loan id|number / new
      loanId 3 loan id|number / original
      paidThroughDate 1 paidthrough|ddlpi / due date ddlpi
      monthsDelinquent 3 delinquent|arrears payment count /
      exit 3 exit|removal|disposition|closure reason|type|code|method|status / reason code
      payoffDate 3 redemption|redeemed|repaid date /
      balance 3 current loan amount /
      balance 3 cutoff|asof balance|upb / date principal
      interestRate 3 rate / interest apr current nominal
      interestRate 4 apr / current
      originalBalance 3 base loan amount /
      originationMonth 3 granted|completion|made date /
      termMonths 1 maturity period count /
      termMonths 1 original|origination term / maturity months
      creditScore 3 fico|score / credit classic representative decision qualifying
      originationMonth 3 closing|funding|issue date /
      currentLtv 3 estimated|indexed ltv / current
      dti 3 debt expense ratio / total
      mortgageInsurance 3 mi percent|coverage / primary coverage
      units 3 units number|count / financed living dwelling
      borrowers 3 borrower count / total
      firstTimeBuyer 3 first time homebuyer|buyer / home borrower
      occupancy 3 property usage /
      occupancy 3 occupancy / original origination status
      purpose 3 purpose / original origination
      periodicCap 3 periodic cap up / interest rate
      valuationMonth 3 valuation|appraised effective date / property
      """;

  private static final List<HeaderGrammar.Rule> ALL =
      Stream.concat(HeaderGrammar.ALL.stream(), RULES.lines().map(HeaderGrammar::rule)).toList();

  /** The Bank of England's and ESMA's, as in AR67 and RREL30, or a place in a numbered list. */
  private static final Pattern ITEM_CODE =
      Pattern.compile("(?<![A-Za-z])(AR|RRE[LC])[0-9]{1,3}(?![0-9])|^[0-9]{1,3}[.)] ");

  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]{1,20})[)\\]]");
  private static final Pattern ABBREVIATION = Pattern.compile("[A-Z]{2,5}");
  private static final Pattern UNIT_OR_PATTERN =
      Pattern.compile("(?i)[-/. cymd]{4,}|(in )?(dollars|%) ?(p\\.?a\\.?)?|p\\.?a\\.?");

  private LayoutNames() {}

  /** The closest first. */
  static List<ColumnNames.Match> matches(String name) {
    String bare =
        BRACKETS
            .matcher(ITEM_CODE.matcher(name).replaceAll(" "))
            .replaceAll(remark -> saysNothing(remark.group(1)) ? " " : "$0")
            .replaceAll("(?i)most[ _]?recent", "Latest")
            .replaceAll("(?i)underlying[ _]?exposure", "Loan");
    List<String> words = HeaderWords.of(bare).stream().distinct().toList();
    return ALL.stream()
        .filter(rule -> rule.mayFit(words) && rule.fits(words, idleWords(rule.match())))
        .map(rule -> rule.match().tentatively())
        .sorted(Comparator.comparingInt(ColumnNames.Match::rank))
        .toList();
  }

  /** An abbreviation that is one of the trade's words, such as YTD, does say something. */
  private static boolean saysNothing(String remark) {
    return UNIT_OR_PATTERN.matcher(remark).matches()
        || (ABBREVIATION.matcher(remark).matches()
            && HeaderWords.of(remark).stream().noneMatch(HeaderWords::isKnown));
  }

  /** The words that a name may add and still mean the same. */
  private static Set<String> idleWords(ColumnNames.Match match) {
    Target target = match.target();
    Field field = target.field();
    Set<String> idle = new HashSet<>(List.of("level", "stated"));
    idle.addAll(kindsOfValue(target));
    if (target.isStatus()
        || field == Field.MARGIN
        || field == Field.RATE_INDEX
        || (field != null && field.isMonthly())) {
      idle.add("current");
    }
    // A bare Pool Balance or Investor Number is not the loan's, so the rest must be exact.
    if (match.rank() == 1 && target.equals(Target.MONTH)) {
      idle.addAll(
          List.of(
              "pool", "portfolio", "tape", "cutoff", "deal", "collateral", "servicer", "current"));
    } else if (match.rank() == 1 && (target.equals(Target.LOAN_ID) || field == Field.BALANCE)) {
      idle.addAll(List.of("investor", "lender", "servicer", "seller", "issuer", "agency"));
    }
    return idle;
  }

  private static List<String> kindsOfValue(Target target) {
    Field field = target.field();
    if (target.isDate()) {
      return List.of("date");
    } else if (field == Field.CREDIT_SCORE || target.equals(Target.CO_BORROWER_SCORE)) {
      return List.of("value");
    } else if (field == null || field == Field.LIEN) {
      return target.equals(Target.STATE) || target.equals(Target.EXIT)
          ? List.of("type")
          : List.of();
    }
    return switch (field.kind()) {
      case MONEY -> List.of("amount", "value", "usd");
      case PERCENT, FRACTION -> List.of("percent", "value");
      case WHOLE -> List.of("count", "number");
      case FLAG -> List.of("flag");
      case TEXT -> List.of("type", "code", "name", "description");
      case MONTH -> List.of("date");
    };
  }
}
