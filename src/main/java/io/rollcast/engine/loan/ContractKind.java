package io.rollcast.engine.loan;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** What a contract has besides a fixed rate and level payments. A loan can be of several kinds. */
public enum ContractKind {
  LINE_OF_CREDIT("heloc|\\bloc\\b|line of credit|(equity|credit) line|revolv|open.?end"),
  ADJUSTABLE("\\barm\\b|adjustable|variable|floating"),
  INTEREST_ONLY("interest.?only"),
  BALLOON("balloon"),
  DEFERRED_PRINCIPAL("deferred principal"),
  STATED_PAYMENT("stated payment"),
  BULLET("bullet|single.?pay"),
  EQUAL_PRINCIPAL("(equal|constant|fixed|level).?principal(?!.?(and|&|int))"),
  /** Instalments are more than a month apart. */
  PERIODIC("periodic payment");

  private static final Set<String> YES = Set.of("y", "yes", "true");

  /** A column that speaks of the borrower, or of the borrower's other debts. */
  private static final Pattern ELSEWHERE =
      Pattern.compile(
          "(?i)purpose|other|senior|subordinate|borrower|bureau|income|employ|address|street|insur"
              + "|(revolv|heloc|open.?end|lines? of credit|credit.?line).*"
              + "(bal|util|debt|accounts|accts|trades|count\\b|pay|pmt)"
              + "|(total|num|count|open|has).*(revolv|heloc|credit.?line)|revolv.*(limit|credit)");

  private final Pattern words;

  ContractKind(String words) {
    this.words = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * Whether one of the lender's own columns calls the loan this, or has a yes or an amount under
   * such a name.
   */
  boolean isNamedIn(Attributes attributes) {
    for (String name : attributes.names()) {
      String value = Objects.toString(attributes.text(name), "");
      double number = Attributes.asNumber(value);
      boolean yes = number > 0 || YES.contains(value.toLowerCase(Locale.ROOT));
      if ((yes || Double.isNaN(number))
          && words.matcher(yes ? name : value).find()
          && !ELSEWHERE.matcher(name).find()) {
        return true;
      }
    }
    return false;
  }
}
