package io.rollcast.engine.loan;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** What a contract has besides a fixed rate and level payments. A loan can be of several kinds. */
public enum ContractKind {
  LINE_OF_CREDIT("heloc|\\bloc\\b|line of credit|(equity|credit) line|revolv|open.?end"),
  ADJUSTABLE("\\barm\\b|adjustable|variable|floating"),
  INTEREST_ONLY("interest.?only"),
  BALLOON("balloon"),
  DEFERRED_PRINCIPAL("deferred principal"),
  STATED_PAYMENT("stated payment");

  private final Pattern words;

  ContractKind(String words) {
    this.words = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether one of the lender's own columns calls the loan this, or flags it so. */
  boolean isNamedIn(Attributes attributes) {
    for (String name : attributes.names()) {
      String value = Objects.toString(attributes.text(name), "");
      boolean yes =
          value.equalsIgnoreCase("y")
              || value.equalsIgnoreCase("yes")
              || value.equalsIgnoreCase("true");
      if (Double.isNaN(Attributes.asNumber(value)) && words.matcher(yes ? name : value).find()) {
        return true;
      }
    }
    return false;
  }
}
